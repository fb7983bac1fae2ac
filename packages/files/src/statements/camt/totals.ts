import { type Amount, absAmount, sumAmounts } from '@crossledger/core';
import { child, textOf, type XmlElement } from '@crossledger/wire';
import type { Fields } from '../../xml/fields.js';
import { DIRECTION, directed } from './money.js';

/** An entry as the summary counts it. */
export interface Counted {
  readonly amount: Amount;
  readonly isCredit: boolean;
  readonly isBooked: boolean;
}

const GROUPS: readonly [name: string, includes: (entry: Counted) => boolean][] = [
  ['TtlNtries', () => true],
  ['TtlCdtNtries', ({ isCredit }) => isCredit],
  ['TtlDbtNtries', ({ isCredit }) => !isCredit],
];

function faultsIn(total: XmlElement, entries: readonly Counted[], fields: Fields): string[] {
  const faults: string[] = [];
  const amounts = entries.map(({ amount }) => amount);
  const [net, gross] = [sumAmounts(amounts), sumAmounts(amounts.map(absAmount))];
  const count = textOf(total, 'NbOfNtries');
  if (count !== undefined && Number(count) !== entries.length)
    faults.push(`${count} entries in <${total.name}>, but has ${entries.length}`);
  const sum = fields.money(total, 'Sum');
  // Some banks give the net amount as the sum.
  if (sum !== undefined && ![gross, absAmount(net)].includes(absAmount(sum)))
    faults.push(`a sum of ${sum} in <${total.name}>, but its entries give ${gross}`);
  const netted = child(total, 'TtlNetNtry');
  const size = netted ? fields.money(netted, 'Amt') : fields.money(total, 'TtlNetNtryAmt');
  const direction = DIRECTION.parse(textOf(netted ?? total, 'CdtDbtInd') ?? '');
  if (
    size !== undefined &&
    (direction ? directed(absAmount(size), direction) !== net : absAmount(size) !== absAmount(net))
  )
    faults.push(`a net amount of ${directed(absAmount(size), direction ?? 'in')}, but its entries give ${net}`);
  return faults;
}

/** Where the summary differs from the entries. Banks count pending entries in it or not. */
export function summaryFaults(summary: XmlElement | undefined, entries: readonly Counted[], fields: Fields): string[] {
  return GROUPS.flatMap(([name, includes]) => {
    const total = child(summary, name);
    if (total === undefined) return [];
    const included = entries.filter(includes);
    if (faultsIn(total, included, fields).length === 0) return [];
    const booked = included.filter(({ isBooked }) => isBooked);
    return faultsIn(total, booked, fields);
  });
}
