import type { Line } from '@crossledger/core';
import type { Difference } from '@crossledger/reconcile';
import type { ComponentChildren, JSX } from 'preact';
import type { ShownJournal } from '../answers.js';
import { counted, day, money } from '../locale.js';
import { Head } from '../parts/controls.js';

const MOST_LINES = 200;

const Marked = ({ when, children }: { readonly when: boolean; readonly children: ComponentChildren }): JSX.Element =>
  when ? <mark>{children}</mark> : <span>{children}</span>;

/** A journal with the cells marked that differ from the other side. */
export function JournalCard({
  journal,
  differences,
  note,
}: {
  readonly journal: ShownJournal;
  readonly differences: readonly Difference[];
  readonly note?: ComponentChildren;
}): JSX.Element {
  const { id, date, period, reference, lines, bookedOn } = journal;
  const description = journal.description ?? lines.find((line) => line.description)?.description;
  const differs = (kind: Difference['kind'], line?: Line): boolean =>
    differences.some((one) => one.kind === kind && (!line || (one.account ?? line.account) === line.account));
  const moves = ({ account }: Line): boolean =>
    differences.some((one) => one.account === account && one.amount !== undefined && one.kind !== 'other-account');
  const labelsOf = (line: Line): (readonly [Difference['kind'], string | undefined])[] => [
    ['party', line.party && `${line.party.role === 'other' ? 'party' : line.party.role} ${line.party.code}`],
    ['dimension', line.dimensions?.map(({ type, code }) => `${type.replace('-', ' ')} ${code}`).join(', ')],
    ['tax', line.tax?.code && `tax ${line.tax.code}`],
    ['currency', line.foreign && `${line.foreign.currency} ${money(line.foreign.amount)}`],
  ];
  return (
    <div class="journal">
      <p>
        <strong>{id}</strong> {note}
      </p>
      <p class="facts">
        <Marked when={differs('date')}>{day(date)}</Marked>
        {period && (
          <Marked when={differs('period')}>
            period {period.year}/{period.number}
          </Marked>
        )}
        {reference && <Marked when={differs('reference')}>{reference}</Marked>}
      </p>
      {description && (
        <p>
          <Marked when={differs('description')}>{description}</Marked>
        </p>
      )}
      <table>
        <Head columns={['Account', 'Details', '>Amount']} />
        <tbody>
          {[...lines.slice(0, MOST_LINES).entries()].map(([position, line]) => (
            <tr key={position}>
              <td>
                <Marked when={differs('other-account', line)}>{bookedOn[position]}</Marked>
                {bookedOn[position] !== line.account && <span class="quiet"> → {line.account}</span>}
              </td>
              <td class="details">
                {labelsOf(line).map(
                  ([kind, text]) =>
                    text && (
                      <Marked key={kind} when={differs(kind, line)}>
                        {text}
                      </Marked>
                    ),
                )}
                {line.description !== description && <span>{line.description}</span>}
              </td>
              <td class="number">
                <Marked when={moves(line)}>{money(line.amount)}</Marked>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {lines.length > MOST_LINES && <p class="quiet">The workpaper has all {counted(lines.length, 'line')}.</p>}
    </div>
  );
}
