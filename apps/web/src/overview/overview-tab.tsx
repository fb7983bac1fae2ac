import type { JSX } from 'preact';
import type { Overview } from '../answers.js';
import { counted, day, money, percent, whole } from '../locale.js';
import { Head, Wide } from '../parts/controls.js';
import { toneOf } from '../parts/states.js';
import { linkTo, type Query } from '../place.js';
import { Accounts } from './accounts.js';
import { Bridge } from './bridge.js';
import { StatementCard } from './statement.js';

function Tile({
  label,
  value,
  note,
  link,
}: Readonly<Record<'label' | 'value' | 'note' | 'link', string>>): JSX.Element {
  return (
    <a class="tile" href={link}>
      <span class="quiet">{label}</span>
      <strong>{value}</strong>
      <span class="quiet">{note}</span>
    </a>
  );
}

function Background({
  overview: { left, right, facts, coverage, remarks, openItems, ignored },
}: {
  readonly overview: Overview;
}): JSX.Element {
  const notes = [
    ...[left, right].flatMap(({ name, findings }) =>
      findings.slice(0, 20).map(({ message }) => `In ${name}: ${message}`),
    ),
    ...ignored.map(
      (row) => `The mapping ignores ${row.kind} ${row.code}: ${money(row.left)} against ${money(row.right)}.`,
    ),
    ...remarks,
  ];
  return (
    <div class="pair">
      <section class="card">
        <h2>What was compared</h2>
        <Wide label="The size of both sides">
          <table>
            <Head columns={['Books', '>Journals', '>Debit', '>Credit']} />
            <tbody>
              {Object.entries({ left, right }).map(([side, { name, journals, debit, credit, balancesOnly }]) => (
                <tr key={side}>
                  <th scope="row">{name}</th>
                  {(balancesOnly ? ['Only balances', '', ''] : [whole(journals), money(debit), money(credit)]).map(
                    (text, i) => (
                      <td key={side + String(i)} class="number">
                        {text}
                      </td>
                    ),
                  )}
                </tr>
              ))}
            </tbody>
          </table>
        </Wide>
        <dl>
          {[...facts, ...coverage].map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{day(value)}</dd>
            </div>
          ))}
        </dl>
      </section>
      <section class="card">
        <h2>Worth knowing</h2>
        {notes.length === 0 ? (
          <p class="quiet">Neither side has inconsistencies of its own.</p>
        ) : (
          <ul>
            {notes.map((text) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
        )}
        {openItems.length > 0 && (
          <Wide label="Open items that differ today">
            <table>
              <Head columns={['Open items today', '>Left', '>Right']} />
              <tbody>
                {openItems.map((row) => (
                  <tr key={row.role + row.party}>
                    <th scope="row">
                      {row.party} <span class="quiet">{row.role}</span>
                    </th>
                    <td class="number">{money(row.left)}</td>
                    <td class="number">{money(row.right)}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </Wide>
        )}
      </section>
    </div>
  );
}

export function OverviewTab({ id, overview }: { readonly id: string; readonly overview: Overview }): JSX.Element {
  const {
    verdict,
    verdictCode,
    limits,
    gap,
    currency = '',
    differences,
    open,
    suggested,
    fresh,
    lapsed,
    causes,
    balances,
  } = overview;
  const linkFor = (filter: Query): string => linkTo(`/runs/${id}/review`, filter);
  const differing = balances.filter((row) => (row.closing ?? row).difference !== '0.00').length;
  const explained = differences.count - open.count;
  const next = open.count === 0 ? 'Every difference has a note.' : 'Each cent of the gap is traced below.';
  return (
    <>
      <section class={`verdict ${toneOf(verdictCode)}`}>
        <div>
          <h2>{verdict}</h2>
          {limits.map((text) => (
            <p key={text}>
              <strong>{text}</strong>
            </p>
          ))}
          <p>
            {whole(balances.length - differing)} of {counted(balances.length, 'account')} agree.{' '}
            {differences.count > 0 && next}
          </p>
        </div>
        {open.count > 0 ? (
          <a class="button primary" href={linkFor({ show: 'open' })}>
            Review {counted(open.count, 'difference')}
          </a>
        ) : (
          <a class="button primary" href={`#/runs/${id}/close`}>
            Get the reports
          </a>
        )}
      </section>
      {lapsed.length > 0 && (
        <p class="notice">
          Lapsed, because the journals have changed:{' '}
          <a href={`#/runs/${id}/history`}>{counted(lapsed.length, 'earlier decision')}</a>.
        </p>
      )}
      {overview.statements.map((statement) => (
        <StatementCard key={statement.title} statement={statement} linkFor={linkFor} />
      ))}
      {overview.patterns.map((text) => (
        <p key={text} class="notice">
          {text}
        </p>
      ))}
      {differences.count > 0 && (
        <div class="tiles">
          <Tile
            label="Gap"
            value={`${money(gap)} ${currency}`}
            note={`on ${counted(differing, 'account')}`}
            link={linkFor({})}
          />
          <Tile
            label="Explained"
            value={percent(explained / differences.count)}
            note={`${whole(explained)} of ${whole(differences.count)}, with ${money(open.amount)} to go`}
            link={linkFor({ show: 'decided' })}
          />
          <Tile
            label="Suggestions"
            value={whole(suggested)}
            note="to accept or reject"
            link={linkFor({ show: 'suggested' })}
          />
          <Tile
            label="New"
            value={fresh === undefined ? '–' : whole(fresh)}
            note={fresh === undefined ? 'this is the first run' : 'since the last run'}
            link={linkFor({ show: fresh === undefined ? undefined : 'new' })}
          />
        </div>
      )}
      {causes.length > 0 && overview.statements.length === 0 && (
        <section class="card">
          <h2>The gap by cause</h2>
          <p class="quiet">
            What the accounts differ by, counted on one side. A green bar hides part of another cause.
          </p>
          <Bridge overview={overview} linkFor={linkFor} />
        </section>
      )}
      {balances.length > 0 && <Accounts overview={overview} linkFor={linkFor} />}
      <Background overview={overview} />
    </>
  );
}
