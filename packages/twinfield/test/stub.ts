import { readSample } from '#fixtures/samples';
import { instantClock } from '#fixtures/support';
import { createTwinfield } from '../src/index.js';

export const SECRETS = { clientId: 'the-client', clientSecret: 'the-client-secret', refreshToken: 'the-refresh-token' };
export const CLUSTER = 'https://api.accounting2.twinfield.com';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const unescaped = (text) =>
  text.replace(/&(lt|gt|quot|apos|amp);/g, (_, name) => ({ lt: '<', gt: '>', quot: '"', apos: "'", amp: '&' })[name]);

export const soap = (body) =>
  `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>${body}</s:Body></s:Envelope>`;
export const document = (xml) =>
  soap(
    `<ProcessXmlStringResponse><ProcessXmlStringResult>${escaped(xml)}</ProcessXmlStringResult></ProcessXmlStringResponse>`,
  );

/** A sample as it would come over the wire. Those without an envelope are inner documents. */
export function sample(name) {
  const text = readSample(`twinfield/${name}`).replace(/^\ufeff/, '');
  return name.endsWith('.soap.xml') ? text : document(text);
}

export function fault(code, status = 500) {
  const detail = `<detail><message>Said ${code}.</message><code>${code}</code></detail>`;
  return new Response(soap(`<s:Fault><faultstring>x</faultstring>${detail}</s:Fault>`), { status });
}

export function found(rows, total = rows.length) {
  const items = rows.map(
    (row) =>
      `<ArrayOfString>${[row]
        .flat()
        .map((cell) => `<string>${cell}</string>`)
        .join('')}</ArrayOfString>`,
  );
  return soap(
    `<SearchResponse><SearchResult/><data><TotalRows>${total}</TotalRows><Items>${items.join('')}</Items></data></SearchResponse>`,
  );
}

/** An optimized browse answer. A row is its key, `DAYBOOK/NUMBER/LINE`, and then its cells. */
export function browsed(fields, rows, total = rows.length) {
  const head = fields.map((field) => `<td>fin.trs.${field}</td>`).join('');
  const body = rows.map(([key, ...cells]) => {
    const [code, number, line] = key.split('/');
    const tds = cells.map((cell) => `<td>${escaped(cell)}</td>`).join('');
    return `<tr>${tds}<key><office>001</office><code>${code}</code><number>${number}</number><line>${line}</line></key></tr>`;
  });
  return document(`<browse result="1" total="${total}"><th>${head}</th>${body.join('')}</browse>`);
}

export function months(year) {
  const periods = Array.from({ length: 12 }, (_, i) => {
    const end = new Date(Date.UTC(year, i + 1, 0)).toISOString().slice(0, 19);
    return `<Period><EndDate>${end}</EndDate><Name/><Number>${i + 1}</Number><Open>true</Open></Period>`;
  });
  return soap(`<Result><Periods>${periods.join('')}</Periods></Result>`);
}

export const years = (...list) =>
  soap(`<Result><Years>${list.map((year) => `<int>${year}</int>`).join('')}</Years></Result>`);

const USUAL = [
  [/connect\/token/, () => Response.json({ access_token: 'the-access-token', expires_in: 3600 })],
  [/accesstokenvalidation/, () => Response.json({ 'twf.clusterUrl': CLUSTER })],
  [
    /<type>office</,
    document('<office result="1"><name>A</name><general><basecurrency>EUR</basecurrency></general></office>'),
  ],
  [/GetPeriods/, ({ text }) => months(Number(/Year>(\d+)/.exec(text)[1]))],
];

/**
 * The adapter on canned answers, with no socket. Each route is a pattern for the request's address and unescaped body,
 * and its answer: a text, a function of the request, or a list that is used up in order.
 */
export function stubbed(routes = [], options = {}) {
  const requests = [];
  const clock = instantClock();
  const fetch = async (url, { body = '', headers }) => {
    const request = { url, body, headers, text: `${url} ${unescaped(body)}` };
    requests.push(request);
    const usedUp = (answer) => Array.isArray(answer) && answer.length === 0;
    const route = [...routes, ...USUAL].find(([pattern, answer]) => pattern.test(request.text) && !usedUp(answer));
    if (route === undefined) return new Response(`No answer for ${request.text}`, { status: 404 });
    const next = Array.isArray(route[1]) ? route[1].shift() : route[1];
    const answer = typeof next === 'function' ? await next(request) : next;
    return typeof answer === 'string' ? new Response(answer, { headers: { 'content-type': 'text/xml' } }) : answer;
  };
  const settings = { ...SECRETS, fetch, clock, random: () => 0 };
  const twinfield = createTwinfield({ company: '001', ...settings, ...options });
  const sent = (pattern) => requests.filter(({ text }) => pattern.test(text));
  return { twinfield, requests, sent, clock, settings };
}
