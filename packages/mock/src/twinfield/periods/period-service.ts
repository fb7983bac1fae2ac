import type { Period } from '@crossledger/core';
import type { XmlNode } from '../../xml/parse.js';
import { type Markup, tag } from '../../xml/write.js';
import type { Office } from '../office/office.js';
import { type Call, requireCompany } from '../soap/endpoint.js';
import { CONTRACTS } from '../soap/envelope.js';
import { BadRequest, ServiceFault } from '../soap/faults.js';
import { svcFields } from '../soap/header.js';
import { answerQuery } from '../soap/query.js';

const PERIODS = `${CONTRACTS}.PeriodService`;

function periodTag({ end, name, number, status }: Period): Markup {
  return tag('b:Period', [
    end ? tag('b:EndDate', `${end}T00:00:00`) : tag('b:EndDate', '', { 'i:nil': 'true' }),
    tag('b:Name', name),
    tag('b:Number', number),
    tag('b:Open', String(status !== 'closed')),
  ]);
}

function getYears(office: Office): Markup {
  const years = [...new Set(office.chart.periods.map(({ year }) => year))].map((year) => tag('c:int', year));
  return tag('b:Years', years, { 'xmlns:c': 'http://schemas.microsoft.com/2003/10/Serialization/Arrays' });
}

function getPeriods(office: Office, query: XmlNode): Markup {
  // A field that the serializer passed over keeps its default.
  const year = svcFields(query, PERIODS, ['Year'], office.variants).get('Year')?.text.trim() ?? '0';
  if (!/^-?\d{1,9}$/.test(year)) throw new BadRequest('Year must be a whole number.');
  const periods = office.chart.periods.filter((period) => period.year === Number(year));
  if (periods.length === 0) {
    throw new ServiceFault('PeriodServiceFault', PERIODS, `Year ${year} bestaat niet.`, 'YearNotFound');
  }
  return tag('b:Periods', periods.map(periodTag));
}

export function periodQuery(call: Call): string[] {
  const office = requireCompany(call);
  return answerQuery(call.body, PERIODS, {
    GetYears: () => getYears(office),
    GetPeriods: () => getPeriods(office, call.body),
  });
}
