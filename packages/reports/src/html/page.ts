import { type BalanceRow, type Difference, type OpenPoint, openPoints, type Report } from '@crossledger/reconcile';
import { html, raw } from 'hono/html';
import { facts, type ReportView, remarks } from '../report-view.js';
import { abridged, statementTables } from '../statement.js';
import { count, money } from '../text.js';
import { bySize, coverageRows, gravestFirst, nameOf, SIDES, verdictSentences } from '../verdict.js';
import { accountLabel, describePattern, headline, KIND_WORDS } from '../words.js';
import { bridgeChart, type Markup } from './bridge.js';
import { entryCard } from './entries.js';
import { statementSection } from './statement.js';
import { STYLE } from './style.js';

/** A browser is slow with more. */
const MOST_ENTRIES = 5000;

interface Cause {
  readonly point: OpenPoint;
  readonly anchor: string;
  readonly difference: Difference;
}

function accountRow(row: BalanceRow, causes: readonly Cause[], report: Report): Markup {
  const { left, right, difference } = row.closing ?? row;
  const cells = html`<span>${accountLabel(row.account, row.mappedFrom)}</span><span>${row.name}</span>${[left, right, difference].map((amount) => html`<span class="n">${money(amount)}</span>`)}`;
  if (causes.length === 0) return html`<div class="row">${cells}</div>`;
  return html`<details><summary class="row ${difference === '0.00' ? '' : 'differs'}">${cells}</summary><table>${causes.map(
    ({ point, anchor, difference: { amount } }) =>
      html`<tr><td>${point.date}</td><td><a href="#${anchor}">${headline(point, report)}</a></td><td>${point.description}</td><td class="n">${amount && money(amount)}</td></tr>`,
  )}</table></details>`;
}

function list(title: string, items: readonly string[]): Markup {
  return items.length === 0 ? html`` : html`<h2>${title}</h2><ul>${items.map((text) => html`<li>${text}</li>`)}</ul>`;
}

function comparison(view: ReportView, index: number): Markup {
  const { report } = view;
  const points = openPoints(report).filter(
    ({ status, differences, decision }) => status !== 'matched' || differences.length > 0 || decision,
  );
  const shown = points.slice(0, MOST_ENTRIES).map((point, i) => ({ point, anchor: `entry-${index + 1}-${i + 1}` }));
  const byAccount = new Map<string | undefined, Cause[]>();
  for (const entry of shown) {
    for (const difference of entry.point.differences) {
      if (!byAccount.get(difference.account)?.push({ ...entry, difference }))
        byAccount.set(difference.account, [{ ...entry, difference }]);
    }
  }
  const [verdict, ...limits] = verdictSentences(report);
  const openItems = (report.openItems ?? []).filter(({ difference }) => difference !== '0.00');

  return html`<section><h1 class="${report.agrees ? 'agrees' : ''}">${verdict}</h1>${limits.map((text) => html`<p><b>${text}</b></p>`)}
<dl>${facts(view).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}
<dt>Journals</dt><dd>${SIDES.map((side) => `${report[side].journals.toLocaleString('en')} on the ${side}`).join(', ')}</dd></dl>
${statementTables(report).map((table) => statementSection(abridged(table, MOST_ENTRIES)))}
${
  report.causes.length === 0 || report.statements
    ? ''
    : html`<h2>Causes</h2>${bridgeChart(report)}<table><tr><th>Cause</th><th class="n">Entries</th><th class="n">Amount</th><th class="n">Share of the gap</th></tr>
${report.causes.map((cause) => html`<tr><td>${KIND_WORDS[cause.kind]}</td><td class="n">${cause.count}</td><td class="n">${money(cause.amount)}</td><td class="n">${money(cause.share)}</td></tr>`)}</table>
<p class="quiet">The gap is what the accounts differ by, counted on one side. A share is less than its amount where causes cancel out.</p>`
}
${list('Patterns', (report.patterns ?? []).slice(0, MOST_ENTRIES).map(describePattern))}
<h2>Accounts</h2><div class="row head"><span>Account</span><span>Name</span><span class="n">Left</span><span class="n">Right</span><span class="n">Difference</span></div>
${bySize(report.balances).map((row) => accountRow(row, byAccount.get(row.account) ?? [], report))}
${shown.length === 0 ? '' : html`<h2>Entries, the largest first</h2>`}
${shown.length < points.length ? html`<p>These are the largest ${count(shown.length, 'entry')} of ${points.length}. The XLSX, CSV and JSON reports have them all.</p>` : ''}
${shown.map(({ point, anchor }) => entryCard(point, anchor, report))}
${list(
  'Ignored by the mapping',
  (report.ignored ?? []).map(
    ({ kind, code, left, right }) => `${kind} ${code}: ${money(left)} against ${money(right)}`,
  ),
)}
<h2>What was compared</h2><dl>${coverageRows(report).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>
${list(
  'Open items that differ today',
  openItems.map(({ role, party, left, right }) => `${role} ${party}: ${money(left)} against ${money(right)}`),
)}
${SIDES.map((side) =>
  list(
    `Findings in ${nameOf(report, side)}`,
    gravestFirst(report[side].findings)
      .slice(0, MOST_ENTRIES)
      .map(({ message }) => message),
  ),
)}
${list('Notes', remarks(report, 200))}</section>`;
}

/** One file that loads nothing and runs nothing. The `html` tag escapes every value. */
export async function reportPage(views: readonly ReportView[]): Promise<string> {
  const page = await html`<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>Reconciliation of ${views[0] && nameOf(views[0].report, 'left')}</title>
<style>${raw(STYLE)}</style></head><body><main>${views.map(comparison)}</main></body></html>\n`;
  return page.toString();
}
