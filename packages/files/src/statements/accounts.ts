import type { LedgerFileOptions } from '../options.js';
import { badFile, option, quoted } from '../refusals.js';
import { groupBy } from '../table/group-by.js';
import type { Statement } from './statement.js';
import { withoutSpaces } from './texts.js';

const UNNAMED_ACCOUNT = 'bank';
const MOST_LISTED = 10;

function listed(statements: readonly Statement[]): string {
  const labels = statements.map(({ account = UNNAMED_ACCOUNT, currency }) =>
    currency === undefined ? account : `${account} in ${currency}`,
  );
  return [...new Set(labels)].slice(0, MOST_LISTED).join(', ');
}

const distinct = (values: readonly (string | undefined)[]): string[] => [
  ...new Set(values.filter((value) => value !== undefined)),
];

/** The statements to read, which are all in one currency. */
export function chooseStatements(
  name: string,
  all: readonly Statement[],
  { bankAccount }: LedgerFileOptions,
): readonly Statement[] {
  const isChosen = ({ account = UNNAMED_ACCOUNT, currency = '' }: Statement): boolean =>
    bankAccount === undefined ||
    [account, currency, account + currency].map(withoutSpaces).includes(withoutSpaces(bankAccount));
  const chosen = all.filter(isChosen);
  const hint = `Choose with ${option('bankAccount', 'ACCOUNT, CURRENCY or "ACCOUNT CURRENCY"')}.`;
  if (chosen.length === 0 && bankAccount !== undefined)
    throw badFile(`${name} has no account ${quoted(bankAccount)}. It has ${listed(all)}.`, hint);
  if (distinct(chosen.map(({ currency }) => currency)).length > 1)
    throw badFile(`${name} has accounts in different currencies: ${listed(chosen)}.`, hint);
  return chosen;
}

/** By the account's code, in the order of the codes. */
export function byAccount(statements: readonly Statement[]): [string, Statement[]][] {
  return [...groupBy(statements, ({ account }) => account ?? UNNAMED_ACCOUNT)].sort(([a], [b]) => (a < b ? -1 : 1));
}
