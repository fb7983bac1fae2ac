import { crc32 } from 'node:zlib';
import iconv from 'iconv-lite';
import type { Pass } from '../format.js';
import { badFile, EXPORT_AGAIN } from '../refusals.js';
import type { SieRecord } from './record.js';

/** `#KSUMMA`: the CRC-32 of the labels and fields between its two records, in code page 437. */
export class Checksum {
  readonly #pass: Pass;
  #running: { value: number; readonly line: number } | undefined;

  constructor(pass: Pass) {
    this.#pass = pass;
  }

  take(record: SieRecord): void {
    const running = this.#running;
    if (record.label !== '#KSUMMA') {
      if (running) running.value = crc32(iconv.encode(record.fields.flat().join(''), 'cp437'), running.value);
      return;
    }
    const declared = record.text(1);
    this.#running = declared === undefined ? { value: 0, line: record.line } : undefined;
    if (running && declared !== undefined && Number(declared) >>> 0 !== running.value) {
      const message = `The checksum on line ${record.line} does not fit: the file was changed after it was exported.`;
      this.#pass.findings.add({ code: 'control-total', message });
    }
  }

  end(): void {
    if (this.#running === undefined) return;
    const message = `${this.#pass.name} is cut off: line ${this.#running.line} announces a checksum that never comes.`;
    throw badFile(message, EXPORT_AGAIN);
  }
}
