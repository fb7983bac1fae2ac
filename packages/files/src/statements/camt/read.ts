import { child, children, textOf, type XmlElement, XmlReader } from '@crossledger/wire';
import type { Pass } from '../../format.js';
import { badFile, EXPORT_AGAIN, quoted } from '../../refusals.js';
import { Fields } from '../../xml/fields.js';
import { checkEntryCount, type Entry, type Statement } from '../statement.js';
import { meaningful, tidy } from '../texts.js';
import { balancesOf } from './balances.js';
import { currencyOf, dayIn, signedAmount } from './money.js';
import { accountIn, paymentsOf } from './payments.js';
import { type Counted, summaryFaults } from './totals.js';

/** A statement as far as it has been read. */
interface Reading {
  readonly line: number;
  readonly message: XmlElement | undefined;
  readonly entries: Entry[];
  readonly counted: Counted[];
  readonly currencies: Set<string | undefined>;
}

const STATEMENTS = ['Stmt', 'Rpt', 'Ntfctn'];
const NOT_BOOKED = ['PDNG', 'INFO', 'FUTR', 'RJCT', 'CANC'];

function addEntry(element: XmlElement, reading: Reading, pass: Pass, line: number): void {
  const place = `the entry on line ${line}`;
  const fields = new Fields(pass, place);
  const status = textOf(element, 'Sts') ?? textOf(element, 'Sts', 'Cd') ?? textOf(element, 'Sts', 'Prtry') ?? 'BOOK';
  const isBooked = status === 'BOOK';
  if (!isBooked && !NOT_BOOKED.includes(status))
    throw badFile(`${pass.name}, ${place}: the status ${quoted(status)} is unknown.`, EXPORT_AGAIN);
  const amount = signedAmount(element, fields);
  reading.counted.push({ amount, isBooked, isCredit: textOf(element, 'CdtDbtInd') === 'CRDT' });
  if (!isBooked) return;
  const valueDate = dayIn(element, 'ValDt', fields);
  const date = dayIn(element, 'BookgDt', fields) ?? valueDate;
  if (date === undefined) throw badFile(`${pass.name}, ${place}: <BookgDt> is missing.`, EXPORT_AGAIN);
  reading.currencies.add(currencyOf(child(element, 'Amt')));
  reading.entries.push({
    date,
    valueDate,
    amount,
    // <NtryRef> is no use: at many banks it is the position in the download.
    bankReference: meaningful(textOf(element, 'AcctSvcrRef')),
    text: tidy(textOf(element, 'AddtlNtryInf')),
    payments: paymentsOf(element, amount),
  });
}

function currencyIn(element: XmlElement, { currencies }: Reading, place: string): string | undefined {
  const ofBalances = children(element, 'Bal').map((balance) => currencyOf(child(balance, 'Amt')));
  const all = [...new Set([...currencies, ...ofBalances])].filter((code) => code !== undefined);
  if (all.length > 1)
    throw badFile(`The amounts of ${place} are in ${all.join(' and ')}.`, 'Download a statement for each currency.');
  return all[0] ?? textOf(element, 'Acct', 'Ccy');
}

function toStatement(element: XmlElement, reading: Reading, pass: Pass): Statement {
  const { entries, counted, line, message } = reading;
  const id = textOf(element, 'Id');
  const label = `statement ${id === undefined ? '' : `${quoted(id)} `}on line ${line}`;
  const place = `${label} of ${pass.name}`;
  const fields = new Fields(pass, label);
  const pages = element.children.find(({ name }) => name.endsWith('Pgntn')) ?? child(message, 'GrpHdr', 'MsgPgntn');
  const page = Number(textOf(pages, 'PgNb') ?? 1);
  const hasLaterPage = /^(false|0)$/.test(textOf(pages, 'LastPgInd') ?? '');
  const account = accountIn(child(element, 'Acct'));
  // On a page, the summary may be that of the whole statement.
  const faults = page > 1 || hasLaterPage ? [] : summaryFaults(child(element, 'TxsSummry'), counted, fields);
  for (const fault of faults)
    pass.findings.add({
      code: 'control-total',
      message: `The summary of ${place} declares ${fault}.`,
      ...(account && { account }),
    });
  const balances = balancesOf(element, entries, fields);
  if (element.name === 'Stmt' && balances.closing === undefined && balances.opening !== undefined && !hasLaterPage)
    pass.findings.add({ code: 'partial-file', message: `There is no closing balance in ${place}.` });
  return {
    place,
    number: `${textOf(element, 'ElctrncSeqNb') ?? id}/${page}`,
    account,
    accountName: tidy(textOf(element, 'Acct', 'Nm')),
    owner: tidy(textOf(element, 'Acct', 'Ownr', 'Nm')),
    currency: currencyIn(element, reading, place),
    ...balances,
    hasEarlierPage: page > 1,
    hasLaterPage,
    entries,
    unbooked: counted.length - entries.length,
  };
}

/** Reads camt.053, 052 and 054 of any version, also inside an envelope. */
export async function readCamt(pass: Pass): Promise<Statement[]> {
  const readings = new Map<XmlElement | undefined, Reading>();
  let [entryLine, entryCount] = [0, 0];
  const reader: XmlReader = new XmlReader(
    { name: pass.name, kind: 'file' },
    {
      select(element, ancestors) {
        const parent = ancestors.at(-1);
        if (STATEMENTS.includes(element.name) && parent?.name.startsWith('BkToCstmr'))
          readings.set(element, {
            line: reader.line,
            message: parent,
            entries: [],
            counted: [],
            currencies: new Set(),
          });
        if (element.name !== 'Ntry') return undefined;
        entryLine = reader.line;
        checkEntryCount(pass.name, ++entryCount);
        return 'record';
      },
      onRecord(entry, ancestors) {
        const reading = readings.get(ancestors.at(-1));
        if (!reading)
          throw badFile(`${pass.name} has an <Ntry> outside a statement (line ${entryLine}).`, EXPORT_AGAIN);
        addEntry(entry, reading, pass, entryLine);
      },
    },
  );
  for await (const piece of pass.text()) reader.write(piece);
  reader.end();
  if (readings.size === 0) throw badFile(`${pass.name} is a CAMT message without a statement.`, EXPORT_AGAIN);
  return [...readings].flatMap(([element, reading]) => (element ? [toStatement(element, reading, pass)] : []));
}
