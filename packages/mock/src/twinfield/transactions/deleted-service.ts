import { dateOf, daysBetween, isCalendarDate } from '@crossledger/core/adapter';
import type { Deletion } from '../../ledger/books.js';
import { type Markup, tag } from '../../xml/write.js';
import type { Office } from '../office/office.js';
import { USER } from '../office/values.js';
import { type Call, requireCompany } from '../soap/endpoint.js';
import { CONTRACTS } from '../soap/envelope.js';
import { BadRequest, ServiceFault } from '../soap/faults.js';
import { svcFields } from '../soap/header.js';
import { answerQuery } from '../soap/query.js';
import { registerOf } from './register.js';

const DELETED = `${CONTRACTS}.DeletedTransactionsService`;

function fault(code: string, message: string): ServiceFault {
  return new ServiceFault('DeletedTransactionsServiceFault', DELETED, message, code);
}

/** Twinfield has no void transactions, so one that was made void in the books shows as deleted. */
function deletionsIn({ books }: Office): Pick<Deletion, 'entry' | 'at' | 'reason'>[] {
  const voided = books.entries().filter(({ journal }) => journal.status === 'void');
  return [...books.deletions, ...voided.map((entry) => ({ entry, at: entry.modifiedAt }))];
}

function getDeleted(call: Call): Markup {
  const fields = svcFields(
    call.body,
    DELETED,
    ['CompanyCode', 'DateFrom', 'DateTo', 'Daybook'],
    requireCompany(call).variants,
  );
  const text = (name: string): string | undefined => fields.get(name)?.text.trim() || undefined;
  // The query's company wins over the header's.
  const office = call.offices.find(({ code }) => code === text('CompanyCode'));
  if (office === undefined) throw fault('InvalidCompanyCode', 'De administratie bestaat niet.');
  const [from, to] = ['DateFrom', 'DateTo'].map((name) => {
    const day = text(name)?.replace(/T\d\d:\d\d:\d\d.*$/, '');
    if (day !== undefined && (day === text(name) || !isCalendarDate(day)))
      throw new BadRequest(`${name} must be a dateTime.`);
    return day;
  });
  if (from && to && daysBetween(to, from) > 1) throw fault('InvalidDates', 'De van-datum ligt na de tot-datum.');
  const daybook = text('Daybook')?.toUpperCase();
  if (daybook && !office.chart.daybooks.has(daybook)) throw fault('InvalidDaybook', `Dagboek ${daybook} bestaat niet.`);

  const register = registerOf(office);
  const items = deletionsIn(office)
    .filter(({ at }) => (!from || dateOf(at) >= from) && (!to || dateOf(at) <= to))
    .sort((a, b) => b.at - a.at)
    .flatMap(({ entry, at, reason }) => {
      const key = register.retiredKeyOf(entry);
      if (key === undefined || (daybook ?? key.daybook) !== key.daybook) return [];
      return tag('b:DeletedTransaction', [
        tag('b:Daybook', key.daybook),
        tag('b:DeletionDate', new Date(at).toISOString().replace(/\.?0*Z$/, '')),
        tag('b:ReasonForDeletion', reason),
        tag('b:TransactionDate', `${entry.journal.date}T00:00:00`),
        tag('b:TransactionNumber', key.number),
        tag('b:User', USER.code),
      ]);
    });
  return tag('b:DeletedTransactions', items);
}

export function deletedQuery(call: Call): string[] {
  return answerQuery(call.body, DELETED, { GetDeletedTransactions: () => getDeleted(call) });
}
