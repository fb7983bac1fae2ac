import type { Journal } from '@crossledger/core';
import type { Batch, Format, MasterData, Pass } from '../format.js';
import type { Entry } from '../json/entries.js';
import { splitLines } from '../json/split-lines.js';
import { pastLimit, quoted } from '../refusals.js';
import { UsedCodes } from '../used-codes.js';
import { statedWithoutVouchers } from './balances-only.js';
import { Checksum } from './checksum.js';
import { Declarations } from './declarations.js';
import { LastRecord } from './last-record.js';
import { SieRecord } from './record.js';
import { VoucherSums } from './voucher-sums.js';
import { Vouchers } from './vouchers.js';

const LONGEST_LINE = 2 ** 16;

type SieType = 'sie1' | 'sie2' | 'sie3' | 'sie4';

export async function* readSie(pass: Pass, type: SieType): AsyncGenerator<Batch, MasterData> {
  const { name, findings } = pass;
  const declarations = new Declarations();
  const vouchers = new Vouchers(pass, declarations);
  const checksum = new Checksum(pass);
  const sums = new VoucherSums(declarations);
  const lastRecord = new LastRecord(findings);
  const used = new UsedCodes();
  let count = 0;
  let inUnknownBlock = false;

  function take(entry: Entry): Journal[] {
    // DOS programs end a file with Ctrl-Z.
    const text = entry.text.replaceAll('\x1a', '');
    if (text.length > LONGEST_LINE) throw pastLimit(`${name} has a line of over 64 kB (line ${entry.line}).`);
    // A label that we do not know can have a block of its own.
    if (text === '{' && !vouchers.isOpen) inUnknownBlock = true;
    if (text === '}' && inUnknownBlock) {
      inUnknownBlock = false;
      return [];
    }
    if (text === '' || text === '{') return [];
    if (/^(\{\s*)?\}$/.test(text)) {
      const journal = vouchers.close(entry.line);
      count++;
      used.add(journal);
      sums.add(journal);
      return [journal];
    }
    const record = new SieRecord(pass, { ...entry, text: text.replace(/^\{\s*/, '') });
    if (!record.label.startsWith('#')) {
      const message = `Line ${entry.line} is no SIE record, and is left out: ${quoted(text)}.`;
      findings.add({ code: 'value-left-out', message, blocking: true });
    }
    checksum.take(record);
    lastRecord.take(record, { ...entry, text });
    // #BTRANS was removed, and #RTRANS is repeated by the #TRANS after it: neither counts.
    if (record.label === '#TRANS') vouchers.addLine(record);
    else if (record.label === '#VER') vouchers.start(record);
    else declarations.take(record);
    return [];
  }

  const lines = splitLines(name);
  for await (const piece of pass.text()) {
    const journals = lines.write(piece).flatMap(take);
    yield { journals, company: count > 0 ? declarations.company : undefined };
  }
  yield { journals: lines.end().flatMap(take) };
  vouchers.end();
  checksum.end();

  const { daybooks } = used.masterData();
  const masterData = { ...declarations.masterData(), daybooks };
  used.reportUndeclared(masterData, findings);
  const statedBalances =
    type === 'sie4' ? sums.check(findings) : statedWithoutVouchers(declarations, type !== 'sie1', findings);
  return { ...masterData, statedBalances };
}

export const sie4: Format = {
  name: 'sie4',
  holds: [
    'daybook',
    'reference',
    'description',
    'line.description',
    'line.reference',
    'line.date',
    'line.party',
    'line.dimensions',
    'line.quantity',
  ],
  hasOpeningBalances: true,
  statesBalances: true,
  read: (pass) => readSie(pass, 'sie4'),
};
