import { addAmounts } from '@crossledger/core';
import type { Report } from '@crossledger/reconcile';
import { html } from 'hono/html';
import { money } from '../text.js';
import { KIND_WORDS } from '../words.js';

export type Markup = ReturnType<typeof html>;

const [LABELS, BARS, ROW] = [170, 560, 30];

/** A waterfall from nothing to the gap, a step for each cause. */
export function bridgeChart({ causes, gap }: Report): Markup {
  let reached = '0.00';
  const steps = causes
    .filter(({ share }) => share !== '0.00')
    .map(({ kind, share }) => {
      const from = Number(reached);
      reached = addAmounts(reached, share);
      return {
        label: KIND_WORDS[kind],
        amount: share,
        from,
        to: Number(reached),
        style: share.startsWith('-') ? 'down' : 'up',
      };
    });
  if (steps.length === 0) return html``;
  const bars = [...steps, { label: 'Gap on all accounts', amount: gap, from: 0, to: Number(gap), style: 'total' }];
  const ends = bars.flatMap(({ from, to }) => [from, to]);
  const x = (value: number): number =>
    Math.round(LABELS + ((value - Math.min(...ends)) / (Math.max(...ends) - Math.min(...ends))) * BARS);
  return html`<svg viewBox="0 0 880 ${bars.length * ROW}" role="img" aria-label="The gap of ${money(gap)}, bridged by cause">${bars.map(
    ({ label, amount, from, to, style }, i) => html`<g transform="translate(0 ${i * ROW})"><text y="19">${label}</text>
<rect class="${style}" x="${x(Math.min(from, to))}" y="4" width="${Math.max(2, Math.abs(x(to) - x(from)))}" height="21" rx="3"/>
<text x="880" y="19" text-anchor="end">${money(amount)}</text></g>`,
  )}</svg>`;
}
