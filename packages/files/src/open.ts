import type { CallOptions } from '@crossledger/core';
import { throwIfAborted } from '@crossledger/core/adapter';
import { detectFormat } from './detect.js';
import { Findings } from './findings.js';
import { decodeText, previewText } from './input/decode.js';
import { openDiskFile } from './input/disk-file.js';
import { checkEncodingName, sniffEncoding } from './input/encoding.js';
import { readHead } from './input/input.js';
import { refuseBinary } from './input/signatures.js';
import { type LedgerFile, ledgerFile } from './ledger-file.js';

export interface LedgerFileOptions extends CallOptions {
  /** Such as `iso-8859-15`, for a file that declares none or the wrong one. A byte-order mark still wins. */
  readonly encoding?: string;
}

/**
 * Opens a file as a read-only ledger, whatever its extension. Only its start is read here and no handle stays open: a
 * fault further on is thrown by the call that reaches it.
 */
export async function openLedgerFile(path: string, options: LedgerFileOptions = {}): Promise<LedgerFile> {
  const { signal, encoding: chosen } = options;
  throwIfAborted(signal);
  if (chosen !== undefined) checkEncodingName(chosen);

  const input = await openDiskFile(path);
  const head = await readHead(input, signal);
  const encoding = sniffEncoding(input.name, head, chosen);
  refuseBinary(input.name, head, encoding);
  const format = detectFormat(input.name, previewText(head, encoding));

  return ledgerFile(format, (passSignal) => {
    const findings = new Findings();
    return { name: input.name, findings, text: () => decodeText(input, encoding, findings, passSignal) };
  });
}
