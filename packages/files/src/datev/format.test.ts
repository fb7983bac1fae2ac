import { expect, it } from 'vitest';
import { journalsOf, refusal } from '../../test/files.js';

const FILE = `"EXTF";700;21;"Buchungsstapel";9;;;;;;1001;1;20250701;4
Umsatz (ohne Soll/Haben-Kz);Soll/Haben-Kennzeichen;WKZ Umsatz;Basis-Umsatz;Konto;Gegenkonto (ohne BU-Schlüssel);BU-Schlüssel;Belegdatum;Generalumkehr (GU)
119,00;"H";;;70001;4210;9;503;
10,00;"S";"USD";9,00;1200;8400;;3112;1
`;

it('reads a broken fiscal year, tax keys, personal accounts, currencies and reversals', async () => {
  expect(await journalsOf(FILE)).toMatchObject([
    {
      date: '2026-03-05',
      lines: [
        { amount: '-119.00', party: { role: 'supplier' } },
        { amount: '119.00', tax: { amount: '19.00' } },
      ],
    },
    {
      date: '2025-12-31',
      lines: [{ amount: '-9.00', foreign: { currency: 'USD', amount: '-10.00' } }, { amount: '9.00' }],
    },
  ]);
});

it('refuses other categories by name', async () => {
  const file = FILE.replace('21;"Buchungsstapel"', '20;"Kontenbeschriftungen"');
  await expect(journalsOf(file)).rejects.toMatchObject(refusal('unsupported', /Kontenbeschriftungen/));
});

it('reads a batch that was saved again with tabs', async () => {
  expect(await journalsOf(FILE.replaceAll(';', '\t'))).toEqual(await journalsOf(FILE));
});
