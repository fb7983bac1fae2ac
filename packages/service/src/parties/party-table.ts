import { CrossledgerError, type Party, partySchema } from '@crossledger/core';
import { parseInput } from '@crossledger/core/adapter';
import { readTable } from '@crossledger/files';
import { unguarded } from '@crossledger/reports/internal/sheets/csv';

function cellValue(column: string, text: string): unknown {
  if (column === 'active') return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text;
  if (column === 'paymentTermDays') return /^\d+$/.test(text) ? Number(text) : text;
  if (column !== 'bankAccounts' && column !== 'address.lines') return text;
  try {
    return text.startsWith('[') ? JSON.parse(text) : [column === 'bankAccounts' ? { iban: text } : text];
  } catch {
    return text;
  }
}

/** The parties in a table with the columns that `export SOURCE parties` writes. Nothing for any other file. */
export async function readPartyTable(path: string, signal: AbortSignal): Promise<Party[] | undefined> {
  let header: readonly string[] | undefined;
  const parties: Party[] = [];
  try {
    for await (const { line, cells } of readTable(path, { signal })) {
      if (header === undefined) {
        header = cells.map((cell) => cell.replace(/^(role|code|name)$/i, (name) => name.toLowerCase()));
        if (header.includes('role') && header.includes('code')) continue;
        return undefined;
      }
      const party: Record<string, unknown> = {};
      const address: Record<string, unknown> = {};
      for (const [i, column] of header.entries()) {
        const text = unguarded(cells[i] ?? '');
        if (!text) continue;
        const value = cellValue(column, text);
        if (column.startsWith('address.'))
          party.address = Object.assign(address, { [column.slice('address.'.length)]: value });
        else party[column] = value;
      }
      parties.push(parseInput(partySchema, party, `${path}, line ${line}`));
    }
  } catch (error) {
    if (header !== undefined || !(error instanceof CrossledgerError)) throw error;
  }
  return header && parties;
}
