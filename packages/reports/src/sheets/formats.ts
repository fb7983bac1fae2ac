import { csvChunks } from './csv.js';
import { type Chunks, inChunks, type Sheet } from './sheet.js';

export async function sheetChunks(sheet: Sheet, format: 'csv' | 'xlsx'): Promise<Chunks> {
  return format === 'csv' ? csvChunks(sheet) : (await import('./xlsx.js')).xlsxChunks([sheet]);
}

export function jsonRowChunks(
  rows: Iterable<unknown> | AsyncIterable<unknown>,
  format: 'json' | 'ndjson',
): AsyncIterable<string> {
  async function* pieces(): AsyncGenerator<string> {
    let separator = '\n';
    if (format === 'json') yield '[';
    for await (const row of rows) {
      yield format === 'json' ? separator + JSON.stringify(row) : `${JSON.stringify(row)}\n`;
      separator = ',\n';
    }
    if (format === 'json') yield '\n]\n';
  }
  return inChunks(pieces());
}
