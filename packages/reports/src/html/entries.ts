import type { Journal } from '@crossledger/core';
import type { OpenPoint, Report } from '@crossledger/reconcile';
import { html } from 'hono/html';
import { money } from '../text.js';
import { nameOf, SIDES } from '../verdict.js';
import { accountLabel, bookedAccounts, describeDecision, describeDifference, headline, RULE_WORDS } from '../words.js';
import type { Markup } from './bridge.js';

const MOST_JOURNALS = 50;

function journalTable(
  { id, date, reference, description, lines }: Journal,
  booked: readonly string[],
  differing: ReadonlySet<string | undefined>,
): Markup {
  return html`<table><caption><b>${id}</b> ${[date, reference, description].filter(Boolean).join(' · ')}</caption>${lines.map(
    ({ account, amount, party, description: text }, i) =>
      html`<tr class="${differing.has(account) ? 'differs' : ''}"><td>${accountLabel(account, booked.slice(i, i + 1))}</td><td>${[party?.code, text].filter(Boolean).join(' · ')}</td><td class="n">${money(amount)}</td></tr>`,
  )}</table>`;
}

/** One entry, with the lines of both sides next to each other. */
export function entryCard(point: OpenPoint, anchor: string, report: Report): Markup {
  const differences = point.status === 'unmatched' ? [] : point.differences;
  const differing = new Set(differences.map(({ account }) => account));
  const sides = SIDES.map((side) => {
    const journals = [...point[side], ...(point.outside?.[side] ?? [])].flatMap(
      (id) => report.journals[side][id] ?? [],
    );
    const more = journals.length - MOST_JOURNALS;
    return html`<div><h4>${nameOf(report, side)}</h4>${journals.slice(0, MOST_JOURNALS).map((journal) => journalTable(journal, bookedAccounts(report, side, journal), differing))}
${journals.length === 0 ? html`<p class="quiet">No journal</p>` : more > 0 ? html`<p class="quiet">and ${more} more</p>` : ''}</div>`;
  });
  return html`<article id="${anchor}"><h3>${headline(point, report)}${point.subject && `: ${point.description}`} <span class="n">${money(point.amount)}</span></h3>
${point.rule ? html`<p class="quiet">Paired by: ${RULE_WORDS[point.rule]}</p>` : ''}
${point.decision ? html`<p><b>${describeDecision(point.decision)}</b></p>` : ''}
<ul>${differences.map((difference) => html`<li>${describeDifference(difference, point, report)}</li>`)}</ul>${point.subject ? '' : html`<div class="sides">${sides}</div>`}</article>`;
}
