import type { Side } from '@crossledger/reconcile';
import type { JSX } from 'preact';
import type { Overview, PointDetail } from '../answers.js';
import { counted, day, money, month } from '../locale.js';
import { JournalCard } from './journal-card.js';

interface Props {
  readonly point: PointDetail;
  readonly overview: Overview;
  onLink(ids: Readonly<Record<Side, readonly string[]>>): void;
}

function explanation(difference: PointDetail['differences'][number]): string {
  const { label, accountLabel, amount, left, right } = difference;
  const where = [label, accountLabel && `on ${accountLabel}`, difference.month && `in ${month(difference.month)}`]
    .filter(Boolean)
    .join(' ');
  if (amount === undefined) return `${where}: ${day(left) || 'none'} against ${day(right) || 'none'}`;
  return left === undefined
    ? `${where}: ${money(amount)}`
    : `${where}: ${money(left)} against ${money(right ?? '')}, a difference of ${money(amount)}`;
}

export function EntryDetail({ point, overview, onLink }: Props): JSX.Element {
  const { headline, rule, status, decisionText } = point;
  const differences = status === 'unmatched' ? [] : point.differences;
  const hasJournals = point.left.ids.length + point.right.ids.length > 0;
  const why = rule
    ? `${status === 'suggested' ? 'Suggested' : 'Paired'} because: ${rule.charAt(0).toLowerCase() + rule.slice(1)}.`.replace(
        'crossledger',
        'Crossledger',
      )
    : undefined;
  return (
    <>
      <h2>{headline}</h2>
      <p class="quiet">
        {why ??
          (status === 'unmatched' &&
            'Nothing on the other side fits. If you know its counterpart, tick both in the list and choose Link.')}
      </p>
      {decisionText && <p class="notice good">{day(decisionText)}</p>}
      {differences.length > 0 && (
        <ul>
          {differences.slice(0, 50).map((one) => (
            <li key={explanation(one)}>{explanation(one)}</li>
          ))}
        </ul>
      )}
      <div class="sides">
        {(hasJournals ? (['left', 'right'] as const) : []).map((side) => {
          const { ids, journals, outside, alternatives } = point[side];
          const instead = (id: string): void => onLink({ left: point.left.ids, right: point.right.ids, [side]: [id] });
          return (
            <div key={side}>
              <h3>{overview[side].name}</h3>
              {journals.length + outside.length === 0 && <p class="none">No journal</p>}
              {journals.map((journal) => (
                <JournalCard key={journal.id} journal={journal} differences={differences} />
              ))}
              {ids.length > journals.length && (
                <p class="quiet">The workpaper has all {counted(ids.length, 'journal')}.</p>
              )}
              {outside.map((journal) => (
                <JournalCard
                  key={journal.id}
                  journal={journal}
                  differences={differences}
                  note={<span class="tag">Outside the range</span>}
                />
              ))}
              {alternatives.length > 0 && <h3>Fits as well</h3>}
              {alternatives.map((journal) => (
                <JournalCard
                  key={journal.id}
                  journal={journal}
                  differences={[]}
                  note={
                    <button type="button" onClick={() => instead(journal.id)}>
                      Use this one
                    </button>
                  }
                />
              ))}
            </div>
          );
        })}
      </div>
    </>
  );
}
