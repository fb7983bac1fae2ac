import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Overview } from '../answers.js';
import { counted, money, month } from '../locale.js';
import { Check, Head, Wide } from '../parts/controls.js';
import type { Query } from '../place.js';

const AT_FIRST = 100;
const MOST_MONTHS = 24;

/** Accounts by month, with the gaps marked. Each figure leads to the entries behind it. */
export function Accounts({
  overview,
  linkFor,
}: {
  readonly overview: Overview;
  linkFor(filter: Query): string;
}): JSX.Element {
  const { balances, months, allMonths, left, right } = overview;
  const [showsAll, setShowsAll] = useState(months.length === 0 && overview.gap === '0.00');
  const [most, setMost] = useState(AT_FIRST);
  const gaps = new Map(months.map(({ account, key, difference }) => [`${key} ${account}`, difference]));
  const differing = new Set(months.map(({ account }) => account));
  const rows = balances.filter(
    (row) => showsAll || differing.has(row.account) || (row.closing ?? row).difference !== '0.00',
  );
  const gapMonths = new Set(months.map(({ key }) => key));
  const columns =
    showsAll && allMonths.length <= MOST_MONTHS ? allMonths : allMonths.filter((key) => gapMonths.has(key));
  const gap = (amount: string | undefined, filter: Query, key: string): JSX.Element =>
    amount === undefined || amount === '0.00' ? (
      <td key={key} class="number nothing" />
    ) : (
      <td key={key} class="number gap">
        <a href={linkFor(filter)}>{money(amount)}</a>
      </td>
    );
  const hasOpening = balances.some(({ opening }) => opening && opening.difference !== '0.00');
  return (
    <section class="card">
      <div class="title">
        <h2>Accounts by month</h2>
        <Check label="Also the accounts and months that agree" checked={showsAll} onChange={setShowsAll} />
      </div>
      <p class="quiet">
        Left is {left.name} and right is {right.name}. A marked figure is right minus left.
      </p>
      <Wide label="Differences by account and month">
        <table class="grid">
          <Head
            columns={[
              'Account',
              '>Left',
              '>Right',
              '>Difference',
              ...(hasOpening ? ['>Opening'] : []),
              ...columns.map((key) => `>${month(key)}`),
            ]}
          />
          <tbody>
            {rows.slice(0, most).map((row) => {
              const { account, name, opening, mappedFrom } = row;
              const total = row.closing ?? row;
              return (
                <tr key={account}>
                  <th scope="row">
                    <a href={linkFor({ account, show: 'all' })}>{account}</a>{' '}
                    <span class="quiet">
                      {name}{' '}
                      {mappedFrom &&
                        `(left: ${mappedFrom.slice(0, 3).join(', ')}${mappedFrom.length > 3 ? ', …' : ''})`}
                    </span>
                  </th>
                  <td class="number">{money(total.left)}</td>
                  <td class="number">{money(total.right)}</td>
                  {gap(total.difference, { account, show: 'all' }, 'total')}
                  {hasOpening && gap(opening?.difference, { kind: 'opening-balance' }, 'opening')}
                  {columns.map((key) => gap(gaps.get(`${key} ${account}`), { account, month: key, show: 'all' }, key))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </Wide>
      {rows.length > most && (
        <button type="button" onClick={() => setMost(most + 500)}>
          Show more of the {counted(rows.length, 'account')}
        </button>
      )}
    </section>
  );
}
