import {
  type Amount,
  absAmount,
  addAmounts,
  allocateAmount,
  type CalendarDate,
  compareAmounts,
  divideAmount,
  type Line,
  multiplyAmount,
  percentOfAmount,
  subtractAmounts,
  sumAmounts,
} from '@crossledger/core';
import { type VatCode, type VatRate, vatRateOn } from '../tax/vat-codes.js';

/** How the VAT of a journal is handed to Twinfield, which makes VAT lines from the codes on the net lines. */
export interface VatPlan {
  /** The net lines that go with their code. The VAT, signed like the line, is absent where Twinfield works it out. */
  readonly coded: ReadonlyMap<Line, { readonly code: string; readonly vat?: Amount }>;
  /** The journal's own VAT lines, which are not sent because Twinfield makes the same. */
  readonly made: ReadonlySet<Line>;
  /** Codes that have to be left off, since Twinfield would book other amounts for them. */
  readonly dropped: readonly string[];
}

interface Use {
  readonly code: string;
  readonly rate: VatRate;
  readonly net: readonly Line[];
}

const sum = (lines: readonly Line[]): Amount => sumAmounts(lines.map(({ amount }) => amount));
const isPlain = ({ accounts }: VatRate): boolean => accounts.length === 1 && accounts[0]?.share === '100';

/** Whether a code's accounts share its VAT among them, where a reverse charge books it twice. */
export function isSplit({ accounts }: VatRate): boolean {
  return (
    sumAmounts(accounts.map(({ share }) => share)) === '100.00' && accounts.every(({ share }) => !share.startsWith('-'))
  );
}

/** Each account's part of a code's VAT. The parts of a split add up to the whole. */
export function vatShares(rate: VatRate, vat: Amount): Amount[] {
  const shares = rate.accounts.map(({ share }) => share);
  return isSplit(rate) ? allocateAmount(vat, shares) : shares.map((share) => percentOfAmount(vat, share));
}

/** Codes that share an account are settled together, since an unlabelled VAT line can belong to either. */
function groupsOf(uses: readonly Use[]): Use[][] {
  let groups: Use[][] = [];
  for (const use of uses) {
    const shares = (other: Use): boolean =>
      other.rate.accounts.some((a) => use.rate.accounts.some((b) => a.account === b.account));
    const joined = groups.filter((group) => group.some(shares));
    groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), use]];
  }
  return groups;
}

/** Moves a rounding gap, of at most a cent a line, onto the largest line whose VAT the journal leaves open. */
function absorb(gap: Amount, net: readonly Line[], vat: Map<Line, Amount>): boolean {
  if (gap === '0.00') return true;
  const open = net.filter(({ tax }) => tax?.amount === undefined);
  const [largest] = open.toSorted((a, b) => compareAmounts(absAmount(b.amount), absAmount(a.amount)));
  if (!largest || compareAmounts(absAmount(gap), multiplyAmount('0.01', String(open.length))) > 0) return false;
  vat.set(largest, addAmounts(vat.get(largest) ?? '0', gap));
  return true;
}

/** The plan for one group, when what Twinfield will make equals the journal's own lines on each account. */
function settle(group: readonly Use[], others: readonly Line[]): Pick<VatPlan, 'coded' | 'made'> | undefined {
  const vat = new Map<Line, Amount>();
  for (const { rate, net } of group.filter((use) => isSplit(use.rate))) {
    for (const line of net)
      vat.set(line, line.tax?.amount ?? percentOfAmount(line.amount, line.tax?.rate ?? rate.rate ?? '0'));
  }
  const made = new Set<Line>();
  for (const account of new Set(group.flatMap(({ rate }) => rate.accounts.map((one) => one.account)))) {
    const plain = group
      .filter(({ rate }) => isPlain(rate) && rate.accounts[0]?.account === account)
      .flatMap(({ net }) => net);
    const shares = group
      .filter(({ rate }) => !isPlain(rate))
      .flatMap(({ rate, net }) => {
        const whole = isSplit(rate)
          ? sumAmounts(net.map((line) => vat.get(line) ?? '0'))
          : percentOfAmount(sum(net), rate.rate ?? '0');
        return vatShares(rate, whole).filter((_, i) => rate.accounts[i]?.account === account);
      });
    const expected = sumAmounts([...shares, ...plain.map((line) => vat.get(line) ?? '0')]);
    const here = others.filter((line) => line.account === account);
    const labelled = here.filter(({ tax }) => group.some(({ code }) => code === tax?.code));
    const bare = here.filter(({ tax }) => tax?.code === undefined);
    const choices = [labelled, [...labelled, ...bare], ...bare.map((line) => [...labelled, line])];
    const own =
      choices.find((lines) => sum(lines) === expected) ??
      choices.find((lines) => lines.length > 0 && absorb(subtractAmounts(sum(lines), expected), plain, vat));
    if (own === undefined) return undefined;
    for (const line of own) made.add(line);
  }
  const coded = group.flatMap(({ code, net }) => net.map((line) => [line, { code, vat: vat.get(line) }] as const));
  return { coded: new Map(coded), made };
}

/** `usable` holds the codes that the daybook takes. `details` are the journal's lines without its total line. */
export function planVat(details: readonly Line[], usable: ReadonlyMap<string, VatCode>, date: CalendarDate): VatPlan {
  const codes = new Set(details.flatMap(({ tax }) => (tax?.code && tax.code !== '#' ? [tax.code] : [])));
  const uses = [...codes].flatMap((code): Use[] => {
    const vatCode = usable.get(code);
    const rate = vatCode && vatRateOn(vatCode, date);
    const net = details.filter(
      (line) => line.tax?.code === code && !rate?.accounts.some((one) => one.account === line.account),
    );
    // A code without an account has nowhere to book any VAT.
    const usableRate = rate && (rate.accounts.length > 0 || rate.rate === '0');
    return usableRate && net.length > 0 ? [{ code, rate, net }] : [];
  });
  const others = details.filter((line) => !uses.some(({ net }) => net.includes(line)));
  const settled = groupsOf(uses).flatMap((group) => settle(group, others) ?? []);
  const coded = new Map(settled.flatMap((plan) => [...plan.coded]));
  const made = new Set(settled.flatMap((plan) => [...plan.made]));
  const left = details.filter((line) => !coded.has(line) && !made.has(line));
  return { coded, made, dropped: [...codes].filter((code) => left.some(({ tax }) => tax?.code === code)) };
}

function shareOut(
  coded: readonly (readonly [Line, { readonly vat?: Amount }])[],
  made: readonly Line[],
): Map<Line, Amount> | undefined {
  const total = sumAmounts(made.map(({ foreign }) => foreign?.amount ?? '0'));
  const taxed = coded.flatMap(([line, { vat }]) => (vat && vat !== '0.00' ? [{ line, vat }] : []));
  if (taxed.length === 0) return total === '0.00' ? new Map() : undefined;
  const credit = taxed.filter(({ vat }) => vat.startsWith('-')).length;
  const weights = taxed.map(({ vat }) => absAmount(vat));
  // Lines on both sides have no proportion to share by, so each is converted by itself and the first takes the rest.
  const converted = taxed.map(({ line, vat }) =>
    line.amount === '0.00' ? '0.00' : divideAmount(multiplyAmount(vat, line.foreign?.amount ?? '0'), line.amount),
  );
  const shares =
    credit % taxed.length === 0
      ? allocateAmount(total, weights)
      : converted.with(0, subtractAmounts(total, sumAmounts(converted.slice(1))));
  return new Map(taxed.map(({ line }, i) => [line, shares[i] ?? '0.00']));
}

/**
 * The VAT of each net line in the transaction's own currency, so that it adds up to the journal's VAT lines there: code
 * by code where those lines name theirs. Nothing when it cannot be shared out.
 */
export function foreignVat({ coded, made }: VatPlan): Map<Line, Amount> | undefined {
  const [nets, vatLines] = [[...coded], [...made]];
  if (vatLines.some(({ tax }) => tax?.code === undefined)) return shareOut(nets, vatLines);
  const shares = [...new Set(nets.map(([, { code }]) => code))].map((code) =>
    shareOut(
      nets.filter(([, one]) => one.code === code),
      vatLines.filter(({ tax }) => tax?.code === code),
    ),
  );
  return shares.includes(undefined) ? undefined : new Map(shares.flatMap((one) => [...(one ?? [])]));
}
