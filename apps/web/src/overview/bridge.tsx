import type { JSX } from 'preact';
import type { Overview } from '../answers.js';
import { counted, money } from '../locale.js';
import type { Query } from '../place.js';

/** A waterfall from nothing to the gap. Floats only place the bars; every figure is the server's. */
export function Bridge({
  overview: { causes, gap },
  linkFor,
}: {
  readonly overview: Overview;
  linkFor(filter: Query): string;
}): JSX.Element {
  let reached = 0;
  const steps = causes.map(({ kind, label, count, share }) => {
    const from = reached;
    reached += Number(share);
    return {
      label,
      note: counted(count, 'entry', 'entries'),
      amount: share,
      from,
      to: reached,
      tone: reached < from ? 'down' : 'up',
      link: linkFor({ kind, show: 'all' }),
    };
  });
  const bars = [
    ...steps,
    { label: 'Gap on all accounts', note: '', amount: gap, from: 0, to: Number(gap), tone: 'total', link: linkFor({}) },
  ];
  const ends = bars.flatMap(({ from, to }) => [from, to]);
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const share = (value: number): string => `${(100 * value) / (high - low || 1)}%`;
  return (
    <ol class="bridge">
      {bars.map(({ label, note, amount, from, to, tone, link }) => (
        <li key={label} class={tone}>
          <a href={link}>
            <span>
              {label} <span class="quiet">{note}</span>
            </span>
            <span class="track">
              {from !== to && (
                <span
                  class="bar"
                  style={{ left: share(Math.min(from, to) - low), width: share(Math.abs(to - from)) }}
                />
              )}
            </span>
            <span class="number">{money(amount)}</span>
          </a>
        </li>
      ))}
    </ol>
  );
}
