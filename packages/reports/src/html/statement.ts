import { html } from 'hono/html';
import type { StatementRow, StatementTable } from '../statement.js';
import { money } from '../text.js';
import type { Markup } from './bridge.js';

function rowOf({ kind, label, date, remark, amount = '' }: StatementRow): Markup {
  if (kind === 'heading') return html`<tr><td colspan="4" class="quiet">${label}</td></tr>`;
  const figure = html`<td class="n">${money(amount)}</td>`;
  return kind === 'item'
    ? html`<tr><td>${date}</td><td>${label}</td><td class="quiet">${remark}</td>${figure}</tr>`
    : html`<tr class="figure"><th colspan="3" scope="row">${label}</th>${figure}</tr>`;
}

export const statementSection = ({ title, rows }: StatementTable): Markup =>
  html`<h2>${title}</h2><table>${rows.map(rowOf)}</table>`;
