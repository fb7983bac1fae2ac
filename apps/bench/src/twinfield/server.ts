import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { formatPeriod } from '@crossledger/core';
import { type LoopbackServer, serve } from '../loopback.js';
import { inEnvelope, ledgerAnswer, monthsOf, soap } from './answers.js';

/** Just enough of Twinfield to read a ledger from. With `file`, that is the answer to every browse. */
export function serveLedger(years: readonly number[], file?: string): Promise<LoopbackServer> {
  const answer = (url: string, body: string, origin: string): Readable | string => {
    if (url.includes('/token')) return JSON.stringify({ access_token: 'access-token', expires_in: 3600 });
    if (url.includes('validation')) return JSON.stringify({ 'twf.clusterUrl': origin });
    if (body.includes('GetYears'))
      return soap(`<Result><Years>${years.map((year) => `<int>${year}</int>`).join('')}</Years></Result>`);
    if (body.includes('GetPeriods')) {
      const periods = monthsOf([0]).map(({ number }) => `<Period><Number>${number}</Number><Open>true</Open></Period>`);
      return soap(`<Result><Periods>${periods.join('')}</Periods></Result>`);
    }
    if (!body.includes('030_3'))
      return inEnvelope('<office result="1"><general><basecurrency>EUR</basecurrency></general></office>');
    if (file !== undefined) return createReadStream(file);
    const [from = '0', to = '9'] = body.match(/\b\d{4}\/\d\d(?=&lt;)/g) ?? [];
    return Readable.from(
      ledgerAnswer(monthsOf(years).filter((one) => formatPeriod(one) >= from && formatPeriod(one) <= to)),
    );
  };
  return serve(async (request, response) => {
    const body = answer(request.url ?? '', await text(request), `http://${request.headers.host}`);
    // The adapter hangs up on an answer that announces too many rows.
    await pipeline(typeof body === 'string' ? Readable.from([body]) : body, response).catch(() => undefined);
  });
}
