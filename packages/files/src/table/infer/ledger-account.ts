import { goTogether } from './account-column.js';
import type { Roles } from './amounts.js';
import type { Column } from './column.js';
import { Doubt } from './doubt.js';
import type { Evidence } from './evidence.js';
import { headerFit } from './header-fit.js';

const GENERAL_LEDGER = /^(?:gl|glac.*|glcode|general|nominal|sachkonto.*|hauptbuch.*|grootboek.*|hovedbok.*|hkont)$/;

const namesLedger = ({ meaning }: Column): boolean => meaning.words.some((word) => GENERAL_LEDGER.test(word));

/** Beside a column "G/L", a column "Account" can hold the customer or the supplier on the rows that have one. */
export function onLedgerAccount(evidence: Evidence, roles: Roles, unread: readonly Column[]): Roles | Doubt {
  const { account } = roles;
  if (account === undefined || evidence.isChosen('account') || account.meaning.ideas.has('ledger')) return roles;
  const rows = [...account.texts.keys()].filter((row) => account.texts[row]);
  const ledger = unread.find(
    (column) =>
      namesLedger(column) &&
      headerFit(column.meaning, 'account') > 0 &&
      column.holdsCodes &&
      new Set(column.examples).size > 1,
  );
  if (ledger === undefined) return roles;

  const filled = rows.filter((row) => ledger.texts[row]);
  const differing = filled.filter((row) => account.texts[row]?.split(/\s/)[0] !== ledger.texts[row]?.split(/\s/)[0]);
  const isSubdivided = differing.every((row) => account.texts[row]?.startsWith(ledger.texts[row] ?? ''));
  const isNeverEqual = differing.length === filled.length;
  if (isSubdivided || (isNeverEqual && goTogether(account, ledger))) return roles;
  if (isNeverEqual || filled.length < rows.length)
    return new Doubt('rivals', 'account', [{ account }, { account: ledger }]);
  return { ...roles, account: ledger, accountName: evidence.chosen('accountName') };
}
