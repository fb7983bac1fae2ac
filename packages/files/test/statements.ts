import { collect } from '#fixtures/support';
import { open } from './files.js';

/** What a test looks at in a statement. An entry is its date and its lines' amounts. */
export async function summarise(file) {
  const journals = await collect(file.journals());
  const stated = await file.statedBalances();
  return {
    entries: journals.map(({ date, lines }) => [date, ...lines.map(({ amount }) => amount)].join(' ')),
    ids: journals.map(({ id }) => id),
    lines: journals.flatMap(({ lines }) => lines),
    accounts: (await file.accounts()).map(({ code }) => code),
    parties: (await file.parties()).map(({ name }) => name),
    currency: (await file.company()).currency,
    days: [stated.from, stated.to],
    balances: [stated.opening?.[0].amount, stated.closing?.[0].amount],
    findings: (await file.findings()).map(({ code }) => code),
  };
}

export const statementOf = async (content, options?) => summarise(await open(content, options));

export const mt940 = (opening, entries, closing, account = 'NL91ABNA0417164300') =>
  [':20:X', `:25:${account}`, ':28C:1', `:60${opening}`, ...entries, `:62${closing}`, '-', ''].join('\r\n');
