import { expect, it } from 'vitest';
import { refusal } from '../../../test/files.js';
import { mt940, statementOf } from '../../../test/statements.js';

const withEntry = (...lines) => mt940('F:C260228EUR0,', lines, 'F:C260331EUR5,');

it('reads marks, reversals, and entry dates on the other side of New Year', async () => {
  const entries = [
    ':61:2601021231CR10,NTRFNONREF//B1',
    ':61:2512310102D1,5NMSCNONREF//B2',
    ':61:260102RC2,NTRFNONREF//B3',
    ':61:2602300102RDR000,25N024NONREF//B4',
  ];
  expect(
    await statementOf(mt940('F:D251230EUR1,', entries, 'F:C260102EUR5,75', 'NL91ABNA0417164300EUR')),
  ).toMatchObject({
    entries: ['2025-12-31 10.00', '2026-01-02 -1.50', '2026-01-02 -2.00', '2026-01-02 0.25'],
    lines: [{ date: '2026-01-02' }, { date: '2025-12-31' }, {}, { date: '2026-02-28' }],
    accounts: ['NL91ABNA0417164300'],
    days: ['2025-12-31', '2026-01-02'],
    balances: ['-1.00', '5.75'],
    findings: [],
  });
});

it.each([
  [
    ':86:166?00GUTSCHRIFT?20EREF+E-1?21SVWZ+Rech\r\nnung?22 7?31DE02120300000000202051?32Müller Gm?33bH',
    { reference: 'E-1', description: 'Rechnung 7', party: { code: 'DE02120300000000202051' } },
    ['Müller GmbH'],
  ],
  [
    ':86:/EREF/E-1//CNTP/NL02ABNA0123456789/ABNANL2A/Bakker\r\nij BV///REMI/STRD/CUR/1234567890123456/',
    { reference: '1234567890123456', description: 'E-1', party: { code: 'NL02ABNA0123456789' } },
    ['Bakkerij BV'],
  ],
  [':86:/TRTP/SEPA/NAME/Smit/REMI/Factuur 7/EREF/NOTPROVIDED', { description: 'Factuur 7' }, ['Smit']],
  [':86:Maksu\r\n:86:Viite 12 34561', { reference: '1234561', description: 'Maksu Viite 12 34561' }, []],
  [':86:Betalning RF18 5390 0754 7034', { reference: 'RF18539007547034' }, []],
  [':86:Kort kl 12\r\n:20:15 /OCMT/SEK55,/', { foreign: { currency: 'SEK', amount: '55.00' } }, []],
])('understands %j', async (information, line, parties) => {
  expect(await statementOf(withEntry(':61:260303C5,NTRFNONREF', information))).toMatchObject({
    lines: [line],
    parties,
  });
});

it('keeps alike entries on two pages in SWIFT envelopes', async () => {
  const entry = [':61:260303C5,NTRFNONREF'];
  const pages = [mt940('F:C260302EUR0,', entry, 'M:C260303EUR5,'), mt940('M:C260303EUR5,', entry, 'F:C260303EUR10,')];
  const enveloped = pages.map((page) => `{1:F01BANKNL2AXXXX0000000000}{2:I940X}{4:\r\n${page.trim()}}{5:{CHK:1}}`);
  const { ids, ...statement } = await statementOf(enveloped.join(''));
  expect(statement).toMatchObject({ balances: ['0.00', '10.00'], findings: [] });
  expect(ids).toEqual([ids[0], `${ids[0]}#2`]);
  await expect(statementOf(enveloped[0])).rejects.toMatchObject(refusal('bad-file', /cut off.*line 2/));
});

it('refuses a statement that is cut anywhere before its closing balance is whole', async () => {
  const whole = withEntry(':61:260303C5,NTRFNONREF', ':86:Text');
  for (let end = whole.indexOf(':28C:'); end <= whole.lastIndexOf(','); end++)
    await expect(statementOf(whole.slice(0, end))).rejects.toMatchObject({ code: 'bad-file' });
});

it('names the line of a damaged entry', async () => {
  await expect(statementOf(withEntry(':61:261303C5,NTRF'))).rejects.toMatchObject(refusal('bad-file', /line 5: :61:/));
});
