import type { JSX } from 'preact';
import type { Statement } from '../answers.js';
import { day, money } from '../locale.js';
import { Head, Wide } from '../parts/controls.js';
import type { Query } from '../place.js';

interface Linked {
  linkFor(filter: Query): string;
}

const idIn = (key: string): string => key.replace(/^(left|right) /, '');

function Row({ row, linkFor }: Linked & { readonly row: Statement['rows'][number] }): JSX.Element {
  const { kind, label, date, remark, amount = '', key } = row;
  if (kind !== 'item') {
    return (
      <tr class={kind === 'heading' ? 'quiet' : 'figure'}>
        <th scope="row" colSpan={3}>
          {label}
        </th>
        <td class="number">{money(amount)}</td>
      </tr>
    );
  }
  return (
    <tr>
      <td>{day(date)}</td>
      <td>{key ? <a href={linkFor({ search: idIn(key) })}>{label}</a> : label}</td>
      <td class="quiet">{day(remark)}</td>
      <td class="number">{money(amount)}</td>
    </tr>
  );
}

/** One account, from each side's balance to the same figure. */
export function StatementCard({ statement, linkFor }: Linked & { readonly statement: Statement }): JSX.Element {
  return (
    <section class="card statement">
      <h2>{day(statement.title)}</h2>
      <Wide label={`The statement of ${statement.title}`}>
        <table>
          <Head columns={['Date', 'Item', 'Remark', '>Amount']} />
          <tbody>
            {statement.rows.map((row, i) => (
              <Row key={row.key ?? String(i)} row={row} linkFor={linkFor} />
            ))}
          </tbody>
        </table>
      </Wide>
    </section>
  );
}
