import type { Format } from '../format.js';
import type { LedgerFileOptions } from '../options.js';

const CAMT = /<(?:[\w.-]+:)?BkToCstmr(?:Stmt|AcctRpt|DbtCdtNtfctn)(?:V01)?[\s>]/;
const OFX = /^\s*(?:OFXHEADER\s*:|(?:<[?!][^>]*>\s*)*<(?:\?OFX\s|OFX[\s>]))/i;
const MT940_START = /(?:^|[\r\n]|\{4:|@@)\W{0,3}?:20:/;
const MT940_ACCOUNT = /(?:[\r\n]|@@) *:(?:25P?|60[FM]):/;

async function load(name: 'camt' | 'mt940' | 'ofx', options: LedgerFileOptions): Promise<Format> {
  const { statementFormat } = await import('./format.js');
  if (name === 'camt') return statementFormat(name, (await import('./camt/read.js')).readCamt, options);
  if (name === 'mt940') return statementFormat(name, (await import('./mt940/read.js')).readMt940, options);
  const { readOfx } = await import('./ofx/read.js');
  return statementFormat(name, (pass) => readOfx(pass, options), options);
}

/** The format of a bank statement that is no table, by how it starts. */
export async function markedStatement(head: string, options: LedgerFileOptions): Promise<Format | undefined> {
  if (OFX.test(head)) return load('ofx', options);
  if (head.trimStart().startsWith('<')) return CAMT.test(head) ? load('camt', options) : undefined;
  return MT940_START.test(head) && MT940_ACCOUNT.test(head) ? load('mt940', options) : undefined;
}
