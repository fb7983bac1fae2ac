import type { XmlElement } from '@crossledger/wire';
import type { Pass } from '../format.js';
import { badFile } from '../refusals.js';
import type { ControlTotals } from './control-totals.js';

const AMOUNT_NAME = /amount|amnt|amt|debit|debet|credit|kredit|bedrag/i;
const CONTROL_TOTAL_NAME = /^total/i;
const ACCOUNT_NAME = /account|^acc|konto|rekening/i;
const NOT_ZERO = /^(?=.*[1-9])[-+]?[\d.,]+$/;
const EXPORT_OTHERWISE = 'It may be a variant that Crossledger does not read. Export the lines as CSV or XLSX.';

/** Whether the element, or one inside it, has a value of that kind as its text or as an attribute. */
function holds(element: XmlElement, isOfKind: (name: string, value: string) => boolean): boolean {
  return (
    isOfKind(element.name, element.text.trim()) ||
    Object.entries(element.attributes).some(([name, value]) => isOfKind(name, value)) ||
    element.children.some((inner) => holds(inner, isOfKind))
  );
}

const holdsAmount = (element: XmlElement): boolean =>
  holds(element, (name, value) => AMOUNT_NAME.test(name) && !CONTROL_TOTAL_NAME.test(name) && NOT_ZERO.test(value));

const holdsPosting = (element: XmlElement): boolean =>
  holdsAmount(element) && holds(element, (name, value) => ACCOUNT_NAME.test(name) && value !== '');

/** Refuses a transaction that has money outside the `lines` that were understood. */
export function checkLinesRead(
  pass: Pass,
  id: string,
  parts: readonly XmlElement[],
  lines: readonly XmlElement[],
): void {
  const lineNames = new Set(lines.map(({ name }) => name));
  const holdsMoney = lines.length === 0 ? holdsAmount : holdsPosting;
  const unread = parts.find((part) => !lineNames.has(part.name) && holdsMoney(part));
  if (unread === undefined) return;
  const message = `${pass.name}, journal ${id}: <${unread.name}> holds amounts, but is no line that Crossledger knows.`;
  throw badFile(message, EXPORT_OTHERWISE);
}

/** What is left of a document when its transactions have been read. */
interface Remainder {
  readonly root: XmlElement;
  /** The elements whose amounts are no transactions, such as the chart of accounts. */
  readonly masterData: readonly string[];
  /** The element that holds the transactions. */
  readonly section: XmlElement | undefined;
  readonly hasAccounts: boolean;
  readonly totals: ControlTotals;
}

/** The names from `element` down to the first money in it that is no master data. */
function pathToMoney(
  element: XmlElement,
  masterData: readonly string[],
  holdsMoney: (element: XmlElement) => boolean,
): string[] | undefined {
  if (masterData.includes(element.name) || !holdsMoney(element)) return undefined;
  for (const inner of element.children) {
    const path = pathToMoney(inner, masterData, holdsMoney);
    if (path) return [element.name, ...path];
  }
  const children = element.children.filter((inner) => !holdsMoney(inner) && !masterData.includes(inner.name));
  return holdsMoney({ ...element, children }) ? [element.name] : undefined;
}

/** Refuses a document that has the root of its format, but whose books were not found in it. */
export function checkLedgerRead({ name }: Pass, { root, masterData, section, hasAccounts, totals }: Remainder): void {
  const path = pathToMoney(root, masterData, totals.journals === 0 ? holdsAmount : holdsPosting);
  if (path) {
    throw badFile(
      `${name} has amounts in ${path.join('/')}, which is no transaction that Crossledger knows.`,
      EXPORT_OTHERWISE,
    );
  }
  if (totals.journals > 0 && totals.lines === 0) {
    throw badFile(`${name} has journals, but none of them has a line that Crossledger knows.`, EXPORT_OTHERWISE);
  }
  if (totals.journals === 0 && !hasAccounts && !section?.children.length) {
    throw badFile(`${name} has neither accounts nor transactions, so it holds no books.`, EXPORT_OTHERWISE);
  }
}
