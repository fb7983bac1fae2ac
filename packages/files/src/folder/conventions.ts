import { CrossledgerError } from '@crossledger/core';
import type { LedgerFile } from '../ledger-file.js';
import { openContent } from '../open-content.js';
import type { LedgerFileOptions } from '../options.js';
import { badFile, option, quoted } from '../refusals.js';
import type { TableLayout } from '../table/layout.js';
import { type Attempt, asRefusal, type Member } from './members.js';

const MONTHS = 12;

type Opened = Pick<Member, 'ledger' | 'layout'>;

/** What the files with one header have shown. */
interface Evidence {
  readonly dateOrders: Set<TableLayout['dateOrder']>;
  readonly decimals: Set<TableLayout['decimal']>;
}

const headerOf = (layout: TableLayout | undefined): string =>
  JSON.stringify(layout?.columns.map(({ header }) => header));
const theOnly = <T>(values: ReadonlySet<T>): T | undefined => (values.size === 1 ? [...values][0] : undefined);

async function laidOut(ledger: LedgerFile, { signal }: LedgerFileOptions): Promise<Opened> {
  return { ledger, layout: await ledger.layout({ signal }) };
}

async function provesDateOrder({ ledger, layout }: Opened, { signal }: LedgerFileOptions): Promise<boolean> {
  if (layout?.dateOrder === undefined) return false;
  for await (const { date, lines } of ledger.journals({ signal }))
    if (lines.some((line) => Number((line.date ?? date).slice(-2)) > MONTHS)) return true;
  return false;
}

/** Opens a file again, with what a refusal or a guess left open taken from the files that have the same header. */
async function withEvidence(
  { content }: Attempt,
  first: Opened | CrossledgerError,
  evidence: ReadonlyMap<string, Evidence>,
  options: LedgerFileOptions,
): Promise<Opened | undefined> {
  for (const [header, { dateOrders, decimals }] of evidence) {
    const [dateOrder, decimal] = [theOnly(dateOrders), theOnly(decimals)];
    let [given, outcome] = [options, first];
    for (;;) {
      const asks = (flag: string): boolean => outcome instanceof CrossledgerError && !!outcome.hint?.includes(flag);
      const guess = outcome instanceof CrossledgerError ? undefined : outcome.layout?.dateOrder;
      if (decimal && !given.decimal && asks('--decimal')) given = { ...given, decimal };
      else if (dateOrder && !given.dateOrder && (guess || asks('--date-order'))) given = { ...given, dateOrder };
      else break;
      outcome = await openContent(content, given)
        .then((ledger) => laidOut(ledger, options))
        .catch(asRefusal);
    }
    if (outcome !== first && !(outcome instanceof CrossledgerError) && headerOf(outcome.layout) === header)
      return outcome;
  }
  return undefined;
}

function refuseOppositeSigns(members: readonly Member[]): void {
  for (const credit of members.filter(({ layout }) => layout?.signs === 'plus-is-credit')) {
    const debit = members.find(
      ({ layout }) => layout?.signs === 'plus-is-debit' && headerOf(layout) === headerOf(credit.layout),
    );
    if (debit === undefined) continue;
    const message = `${credit.content.name} seems to write credits as plus, and ${quoted(debit.name)} debits.`;
    throw badFile(message, `Settle it with ${option('plus', 'debit or credit')}.`);
  }
}

const isAmbiguity = ({ hint }: CrossledgerError): boolean => /--decimal|--date-order/.test(hint ?? '');

/** A file may be ambiguous only because the one that would settle it is broken, so a broken file is named first. */
async function refuseByCause(
  refusals: readonly CrossledgerError[],
  members: readonly Member[],
  { signal }: LedgerFileOptions,
): Promise<void> {
  const refusal = refusals.find((one) => !isAmbiguity(one)) ?? refusals[0];
  if (refusal === undefined) return;
  if (isAmbiguity(refusal)) for (const { ledger } of members) await ledger.findings({ signal });
  throw refusal;
}

/** Settles each table's date order and decimal mark. It throws for a file that still cannot be read. */
export async function settleConventions(attempts: readonly Attempt[], options: LedgerFileOptions): Promise<Member[]> {
  const evidence = new Map<string, Evidence>();
  const tried: { attempt: Attempt; first: Opened | CrossledgerError; isSettled: boolean }[] = [];
  for (const attempt of attempts) {
    const { outcome } = attempt;
    const first = outcome instanceof CrossledgerError ? outcome : await laidOut(outcome, options).catch(asRefusal);
    let isSettled = false;
    if (!(first instanceof CrossledgerError)) {
      const { layout } = first;
      const shown = evidence.get(headerOf(layout)) ?? { dateOrders: new Set(), decimals: new Set() };
      if (layout) evidence.set(headerOf(layout), shown);
      if (layout?.decimal) shown.decimals.add(layout.decimal);
      const isProven = options.dateOrder === undefined && (await provesDateOrder(first, options));
      if (isProven) shown.dateOrders.add(layout?.dateOrder);
      isSettled = isProven || layout?.dateOrder === undefined;
    }
    tried.push({ attempt, first, isSettled });
  }

  const members: Member[] = [];
  const refusals: CrossledgerError[] = [];
  for (const { attempt, first, isSettled } of tried) {
    const opened = (isSettled ? undefined : await withEvidence(attempt, first, evidence, options)) ?? first;
    const { name, content, hasAllParts } = attempt;
    if (opened instanceof CrossledgerError) refusals.push(opened);
    else members.push({ name, content, hasAllParts, ...opened });
  }
  await refuseByCause(refusals, members, options);
  refuseOppositeSigns(members);
  return members;
}
