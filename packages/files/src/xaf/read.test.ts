import { describe, expect, it } from 'vitest';
import { bakeryJournals, bakeryXaf, findingsOf, journalsOf, open, refusal } from '../../test/files.js';

const edit = (from, to) => bakeryXaf.replace(from, to);
const roles = async (xaf) => (await (await open(xaf)).parties()).map(({ role, code }) => `${role} ${code}`);
const codes = async (xaf) => (await findingsOf(xaf)).map(({ code }) => code);

/** Moves an element to the end of its parent, further away than one piece of the file. */
function moveLast(name, parent) {
  const [element] = new RegExp(`<${name}>.*?</${name}>`, 's').exec(bakeryXaf);
  return edit(element, '').replace(`</${parent}>`, `${' '.repeat(70_000)}${element}</${parent}>`);
}

describe('an audit file', () => {
  it('gives its journals, without the subledgers', async () => {
    expect(await journalsOf(bakeryXaf)).toStrictEqual(bakeryJournals);
    expect(await findingsOf(bakeryXaf)).toEqual([]);
  });

  it('gives its master data and opening balances', async () => {
    const file = await open(bakeryXaf);
    const [B, P] = ['balance-sheet', 'profit-and-loss'];
    expect(await file.company()).toEqual({ code: '007', name: 'Bakkerij Crème', currency: 'EUR' });
    expect((await file.accounts()).map(({ type }) => type)).toEqual([B, B, undefined, B, P, P]);
    expect((await file.parties())[0]).toStrictEqual({
      role: 'customer',
      code: '1001',
      name: 'Café De Hoek',
      address: { lines: ['Markt 4'], city: 'Gouda' },
      bankAccounts: [{ iban: 'NL00TEST0123456789' }],
    });
    expect((await file.dimensions()).map(({ type, name }) => `${type} ${name}`)).toEqual([
      'cost-centre Winkel',
      'project Feestweek',
      'product Brood',
    ]);
    expect((await file.periods())[0]).toEqual({ year: 2025, number: 7, start: '2026-01-01', end: '2026-01-31' });
    expect((await file.daybooks())[1]).toEqual({ code: 'INK', name: 'Inkoop', kind: 'purchase' });
    expect(await file.taxCodes()).toEqual([{ code: 'VL', name: 'Laag', accounts: ['1510'] }]);
    expect((await file.openingBalances()).map(({ amount }) => amount)).toEqual(['50.00', '-50.00', '0.00']);
  });

  it.each([
    ['header', 'auditfile'],
    ['customersSuppliers', 'company'],
    ['generalLedger', 'company'],
    ['companyName', 'company'],
    ['jrnID', 'journal'],
    ['jrnTp', 'journal'],
    ['trDt', 'transaction'],
  ])('reads the same with <%s> last in <%s>', async (name, parent) => {
    const xaf = moveLast(name, parent);
    expect(await journalsOf(xaf)).toStrictEqual(bakeryJournals);
    expect(await findingsOf(xaf)).toEqual([]);
    expect((await (await open(xaf)).company()).name).toBe('Bakkerij Crème');
  });

  it.each([
    [' xmlns="http://www.auditfiles.nl/XAF/3.1"', 'xaf-3.1'],
    [' xmlns="urn:example:XmlAuditfileFinancieel3.2.1"', 'xaf-3.2'],
    [' xmlns="urn:wrong"', 'xaf-3.2'],
    ['', 'xaf-3.2'],
  ])('with the namespace "%s" is %s', async (namespace, format) => {
    expect((await open(edit(/ xmlns="[^"]*"/, namespace))).format).toBe(format);
  });

  it('needs no currency and no table of periods', async () => {
    const file = await open(edit(/<periods>.*<\/periods>/s, '').replace('<curCode>EUR</curCode>', ''));
    expect(await file.company()).not.toHaveProperty('currency');
    expect(await file.periods()).toEqual([
      { year: 2025, number: 7 },
      { year: 2025, number: 8 },
    ]);
  });

  it('lifts a posting marker out of the text', async () => {
    const [, journal] = await journalsOf(edit('<desc>Meel<', '<desc>CL1-0123456789ab-012345 Meel<'));
    expect(journal).toEqual({ ...bakeryJournals[1], marker: 'CL1-0123456789ab-012345' });
  });
});

describe('parties', () => {
  it('lists one that is both under both roles, and as other where the daybook does not tell', async () => {
    expect(await roles(bakeryXaf)).toEqual(['customer 1001', 'customer 2001', 'supplier 2001']);
    const inBank = edit('<jrnTp>P', '<jrnTp>B');
    expect((await journalsOf(inBank))[1].lines[1].party).toEqual({ role: 'other', code: '2001' });
    expect(await roles(inBank)).toContain('other 2001');
    expect(await codes(inBank)).toEqual([]);
  });

  it('reads C as crediteur in a file that uses D', async () => {
    expect(await roles(edit('<custSupTp>B', '<custSupTp>D'))).toEqual(['supplier 1001', 'customer 2001']);
  });

  it('gives no role to one without a type', async () => {
    expect(await roles(edit(/<custSupTp>.<\/custSupTp>/g, ''))).toEqual(['other 1001', 'other 2001']);
  });

  it('keeps apart a customer and a supplier with one code', async () => {
    const file = await open(edit(/2001/g, '1001').replace('<custSupTp>B', '<custSupTp>S'));
    expect(await file.parties()).toMatchObject([
      { role: 'customer', name: 'Café De Hoek' },
      { role: 'supplier', name: 'Meel & Co' },
    ]);
  });
});

describe('amounts', () => {
  it.each([
    ['-9.00', 'C', '9.00'],
    ['-9.00', 'D', '-9.00'],
    ['9,5', 'D', '9.50'],
    ['9', 'c', '-9.00'],
    ['.5', 'D', '0.50'],
    ['-0.00', 'C', '0.00'],
    ['123456789012345678.91', 'C', '-123456789012345678.91'],
  ])('reads %s %s as %s', async (amount, side, expected) => {
    const [journal] = await journalsOf(edit('<amnt>9.00</amnt><amntTp>C', `<amnt>${amount}</amnt><amntTp>${side}`));
    expect(journal.lines[2].amount).toBe(expected);
  });

  it('adds a negative amount to the control total of the side that it is written on', async () => {
    const xaf = edit('<amnt>9.00</amnt><amntTp>C', '<amnt>-9.00</amnt><amntTp>D').replaceAll('1309.50', '1300.50');
    expect(await findingsOf(xaf)).toEqual([]);
  });

  it.each([
    ['<amnt>9.00<', '<amnt>1,234<', /entry 3 of journal VRK\/202500001: <amnt> is "1,234"/],
    ['<amnt>9.00<', '<amnt><', /<amnt> is missing/],
    ['9.00</amnt><amntTp>C</amntTp>', '9.00</amnt>', /<amntTp> is missing/],
    ['<trDt>2026-01-31', '<trDt>2026-02-30', /journal 2025\/INK\/7: <trDt> is "2026-02-30"/],
    ['<subledgers>', '<transaction/><subledgers>', /<transaction> outside .*line 65/],
    ['</company>', '</company><company/>', /second <company>/],
  ])('refuses %s written as %s', async (from, to, message) => {
    await expect(journalsOf(edit(from, to))).rejects.toMatchObject(refusal('bad-file', message));
  });
});

describe('findings', () => {
  it('names a wrong control total and the difference', async () => {
    expect(await findingsOf(edit('<totalDebit>1309.50', '<totalDebit>1300'))).toEqual([
      { code: 'control-total', message: expect.stringMatching(/totalDebit of 1300.00.*1309.50.*9.50/) },
    ]);
    expect(await codes(edit('<linesCount>3', '<linesCount>4'))).toEqual(['control-total']);
  });

  it('names an undeclared code once, however many lines use it', async () => {
    const xaf = edit(/<accID>(1510|7000)<\/accID><(amnt|desc)/g, '<accID>9999</accID><$2');
    expect(await findingsOf(xaf)).toMatchObject([
      { code: 'undeclared-account', account: '9999', journal: 'VRK/202500001' },
    ]);
  });

  it.each([
    ['<custSupID>1001', '<custSupID>9', 'undeclared-party'],
    ['<costID>010', '<costID>10', 'undeclared-dimension'],
    ['<vatID>VL', '<vatID>VH', 'undeclared-tax-code'],
    ['<periodNumber>7', '<periodNumber>6', 'undeclared-period'],
    ['<qntity>4', '<qntity>four', 'value-left-out'],
    ['<auditfile', '<!-- Vervolgbestand 2 van 3 --><auditfile', 'partial-file'],
  ])('reports %s changed to %s as %s', async (from, to, code) => {
    expect(await codes(edit(from, to))).toEqual([code]);
  });

  it('goes by the dates when they rule out the fiscal year', async () => {
    const xaf = edit('2025-2026', '2019');
    expect(await journalsOf(xaf)).toEqual(bakeryJournals);
    expect(await codes(xaf)).toEqual(['fiscal-year']);
  });
});
