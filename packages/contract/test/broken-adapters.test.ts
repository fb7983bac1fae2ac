import { CrossledgerError, negateAmount } from '@crossledger/core';
import { JOURNAL_FIELDS } from '@crossledger/core/adapter';
import { createMockLedger } from '@crossledger/mock';
import { describe, expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { CHECKS, checkRunner } from '../src/run.js';
import { broken, expectFailure, listing, outcomeOf, poster, posting, reading, withLines } from './breaking.js';

const EVERY_JOURNAL = 'gives every journal once';
const each = (change) => (all) => all.map(change);
const withAmounts = (change) => withLines(each((line) => ({ ...line, amount: change(line.amount) })));
const distinctBy = (keyOf) => (all) => [...new Map(all.map((one) => [keyOf(one), one])).values()];
const inDraft = (change) => (entry) => ({ ...entry, draft: change(entry.draft) });
const linePerAccount = withLines(distinctBy(({ account }) => account));

it('finds nothing in a sound adapter without hooks', async () => {
  const run = checkRunner(broken(() => ({})));
  const failed = [];
  for (const check of CHECKS) if ((await run(check)).outcome === 'failed') failed.push(check.name);
  expect(failed).toEqual([]);
});

it('skips what a ledger cannot do without setting it up again', async () => {
  let setUps = 0;
  const run = checkRunner((books) => {
    setUps++;
    return broken(({ capabilities }) => ({ capabilities: { ...capabilities, write: [] } }))(books);
  });
  for (const check of CHECKS.filter(({ writes }) => writes)) expect((await run(check)).outcome).toBe('skipped');
  expect(setUps).toBe(1);
});

describe('careless reading and writing', () => {
  const BREAKAGES = {
    'float amounts': [reading(each(withAmounts((amount) => Number(amount).toFixed(2)))), 'reads amounts past 2^53'],
    'a dropped last page': [reading((all) => all.slice(0, all.length - (all.length % 100))), EVERY_JOURNAL],
    'a sign that is flipped both ways': [
      (ledger) => ({
        ...reading(each(withAmounts(negateAmount)))(ledger),
        ...posting(inDraft(withAmounts(negateAmount)))(ledger),
      }),
      EVERY_JOURNAL,
    ],
    'one line per account': [reading(each(linePerAccount)), EVERY_JOURNAL],
    'equal lines read as one': [reading(each(withLines(distinctBy(JSON.stringify)))), EVERY_JOURNAL],
    'equal journals read as one': [
      reading(distinctBy(({ date, lines }) => JSON.stringify([date, lines]))),
      EVERY_JOURNAL,
    ],
    'the number as the id': [reading(each((one) => ({ ...one, id: one.number }))), 'gives journals as plain data'],
    'an ignored filter': [
      (ledger) => ({ journals: (filter) => ledger.journals({ ...filter, daybooks: undefined }) }),
      'filters as one would by hand',
    ],
    'void journals among the others': [
      (ledger) => ({
        journals: (filter) => ledger.journals({ statuses: ['provisional', 'final', 'void'], ...filter }),
      }),
      'leaves a void journal out',
    ],
    'the opening journal as opening balances too': [
      ({ capabilities }) => ({
        capabilities: { ...capabilities, read: ['openingBalances'] },
        openingBalances: async () => [{ account: '0110', amount: '5000.00' }],
      }),
      'does not repeat the opening journal',
    ],
    'unescaped text': [
      reading((all) => JSON.parse(JSON.stringify(all).replaceAll('&', '&amp;'))),
      'reads each field that it holds, and text as text',
    ],
    'one posted line per account': [posting(inDraft(linePerAccount)), 'posts every line'],
    'shortened keys': [posting((entry) => ({ ...entry, key: entry.key.slice(0, 40) })), 'tells keys apart'],
    'a race between looking for a key and booking it': [
      (ledger) => ({
        async post([{ key, draft }]) {
          const journals = await collect(ledger.journals());
          const isBooked = journals.some(({ reference }) => reference === key);
          return isBooked ? [] : ledger.post([{ key: crypto.randomUUID(), draft: { ...draft, reference: key } }]);
        },
      }),
      'books a key once when two calls',
    ],
    'credit notes booked as invoices': [
      (ledger) => ({
        postInvoices: (entries) =>
          ledger.postInvoices(entries.map(inDraft(withAmounts((one) => one.replace('-', ''))))),
      }),
      'books a credit note',
    ],
    'a write that is declared and missing': [() => ({ reverse: undefined }), 'has each write that it declares'],
  };

  it.each(Object.entries(BREAKAGES))('fails an adapter with %s', (_, [breakage, check]) =>
    expectFailure(check, broken(breakage)),
  );

  it('fails an adapter with a read that is declared and missing', async () => {
    const setUp = broken(() => ({ openItems: () => Promise.reject(new CrossledgerError('unsupported', 'No.')) }));
    expect(await outcomeOf('gives each list that it declares', setUp)).toMatchObject({
      error: { code: 'unsupported' },
    });
  });

  it('fails an adapter with a blind resend', () =>
    expectFailure('books once when the answer is lost', (books) => {
      const ledger = createMockLedger(books);
      async function post(entries) {
        ledger.putJournal({ ...entries[0].draft, id: 'again' });
        return ledger.post(entries);
      }
      return { ledger: { ...ledger, post }, loseNextAnswer() {} };
    }));

  it('fails an adapter with forgotten removals', () =>
    expectFailure('reports a removed journal', (books) => {
      const ledger = createMockLedger(books);
      const changes = async (cursor) => ({ ...(await ledger.changes(cursor)), removed: [] });
      return { ledger: { ...ledger, changes }, removeJournal: ledger.removeJournal };
    }));
});

describe('open items', () => {
  const INVENTED = { role: 'customer', party: '1001', amount: '10.00', openAmount: '10.00' };

  it.each(
    Object.entries({
      invents: (items) => [...items, INVENTED],
      repeats: (items) => [...items, ...items],
      'flips the sign of': each((item) => ({ ...item, openAmount: negateAmount(item.openAmount) })),
      'names the wrong party on': each((item) => ({ ...item, party: '1001' })),
    }),
  )('fails an adapter that %s one', (_, change) =>
    expectFailure('lists only open items', broken(listing('openItems', change))),
  );

  it('fails an adapter that ignores their filter', () =>
    expectFailure(
      'lists only open items',
      broken((ledger) => ({ openItems: () => ledger.openItems() })),
    ));
});

describe('paging', () => {
  const JOURNALS = 'reads more than 1,000 journals';
  const LISTS = 'reads long lists';
  const FAULTS = {
    'stops after a page': (size) => (rows) => rows.slice(0, size),
    'loses the row after a page': (size) => (rows) => rows.filter((_, i) => i !== size),
    'repeats the last row of a page': (size) => (rows) =>
      rows.flatMap((row, i) => (i === size - 1 ? [row, row] : [row])),
  };
  const PLACES = {
    journals: [JOURNALS, reading],
    lines: [JOURNALS, (fault) => reading(each(withLines(fault)))],
    accounts: [LISTS, (fault) => listing('accounts', fault)],
  };
  const firstPage = FAULTS['stops after a page'];

  // A fault at 1,000 rows is the hardest to reach, so the smaller pages are tried with one fault only.
  describe.each(Object.entries(PLACES))('of %s', (_, [check, place]) => {
    it.each(Object.entries(FAULTS))('fails an adapter that %s of 1,000', (_, fault) =>
      expectFailure(check, broken(place(fault(1000)))),
    );
    it.each([60, 100, 500])('fails an adapter that stops after a page of %i', (size) =>
      expectFailure(check, broken(place(firstPage(size)))),
    );
  });

  it.each([
    ['parties', 1000, LISTS],
    ['dimensions', 1000, LISTS],
    ['daybooks', 1000, LISTS],
    ['taxCodes', 100, LISTS],
    ['periods', 100, LISTS],
    ['balances', 1000, JOURNALS],
    ['openItems', 1000, JOURNALS],
  ])('fails an adapter whose %s stop after a page of %i', (name, size, check) =>
    expectFailure(check, broken(listing(name, firstPage(size)))),
  );

  it('fails an adapter whose changes stop after a page', () => {
    const breakage = (ledger) => ({
      changes: async () => ({ ...(await ledger.changes()), changed: reading(firstPage(1000))(ledger).journals({}) }),
    });
    return expectFailure(JOURNALS, broken(breakage), 'Wrong changes');
  });

  it('fails an adapter that takes a party code for its key', () =>
    expectFailure(
      LISTS,
      broken(
        listing(
          'parties',
          distinctBy(({ code }) => code),
        ),
      ),
    ));

  it('fails an adapter that looks for keys on the first page only', () => {
    const breakage = (ledger) => ({
      post: poster(ledger, async () => firstPage(1000)(await collect(ledger.journals()))),
    });
    return expectFailure('finds a key behind', broken(breakage));
  });
});

describe('fields', () => {
  const READS = 'reads every field';
  const omit = (name) => (value) => Object.fromEntries(Object.entries(value).filter(([key]) => key !== name));
  const withoutShares = (line) =>
    line.dimensions ? { ...line, dimensions: line.dimensions.map(omit('amount')) } : line;

  function without(field) {
    if (field === 'line.dimensionSplit') return withLines(each(withoutShares));
    return field.startsWith('line.') ? withLines(each(omit(field.slice('line.'.length)))) : omit(field);
  }

  const bare = withLines(each(({ account, amount }) => ({ account, amount })));
  const holdingTax = (journals) => ({
    capabilities: { read: [], write: [], holds: ['line.tax'], filters: { journals: [], balances: [] } },
    async *journals() {
      yield* journals();
    },
  });

  it.each(JOURNAL_FIELDS)('fails an adapter that declares %s and does not read it', (field) =>
    expectFailure(READS, broken(reading(each(without(field)))), `\n${field}:`),
  );

  it.each(JOURNAL_FIELDS)('fails an adapter that declares %s and does not post it', (field) =>
    expectFailure('posts every field', broken(posting(inDraft(without(field)))), `\n${field}:`),
  );

  it('fails an adapter that drops a foreign amount without a warning', () => {
    const breakage = (ledger) => ({
      capabilities: { ...ledger.capabilities, holds: ['line.tax', 'line.dimensionSplit'] },
      ...posting(inDraft(without('line.foreign')))(ledger),
    });
    return expectFailure('refuses or warns', broken(breakage), 'line.foreign');
  });

  it('fails an adapter that is handed whole journals and never looks at a field', () =>
    expectFailure(READS, ({ journals }) => ({ ledger: holdingTax(() => journals.map(bare)) }), 'line.tax'));

  it('skips, and names, a field that the set-up does not load', async () => {
    const setUp = ({ journals }) => {
      const stored = journals.map(bare);
      return { ledger: holdingTax(() => stored) };
    };
    expect(await outcomeOf(READS, setUp)).toEqual({ outcome: 'skipped', reason: 'the set-up does not load line.tax' });
  });
});

describe('failed reads', () => {
  const WHOLE = 'throws when a read fails';
  const orNothing = (answer) => answer.catch(() => []);

  /** A source whose reads the hook can fail. It ignores signals, so only the hook reaches it. */
  const withHook = (breakage) => (books) => {
    const ledger = createMockLedger(books);
    let fault;
    async function read(name, answer) {
      if (fault && fault.readsLeft-- === 0) fault.name = name;
      if (fault?.name === name) throw new CrossledgerError('unavailable', 'The source failed.');
      return answer();
    }
    function failRead(after) {
      fault = { readsLeft: after };
      return () => {
        const wasMet = fault.name !== undefined;
        fault = undefined;
        return wasMet;
      };
    }
    let isLost = false;
    const losesAnswer = () => {
      const wasLost = isLost;
      isLost = false;
      return wasLost;
    };
    const loseNextAnswer = () => {
      isLost = true;
    };
    const reopen = () => ({ ...ledger, ...breakage(ledger, read, losesAnswer) });
    return { ledger: reopen(), reopen, failRead, loseNextAnswer };
  };

  it('fails an adapter that ends quietly when the source fails, without a hook', () => {
    const breakage = (ledger) => ({
      async *journals(filter) {
        try {
          yield* ledger.journals(filter);
        } catch (error) {
          if (error.code === 'aborted' || error.code === 'invalid-input') throw error;
        }
      },
    });
    return expectFailure(WHOLE, broken(breakage), 'Wrong journals');
  });

  it.each(['accounts', 'parties', 'dimensions', 'periods', 'daybooks', 'taxCodes', 'balances', 'openItems'])(
    'fails an adapter that gives no %s when the read fails',
    async (name) => {
      const withSignal = (ledger) => ({ [name]: (options) => orNothing(ledger[name](options)) });
      await expectFailure(WHOLE, broken(withSignal), `Wrong ${name}`);
      const withSource = (ledger, read) => ({ [name]: () => orNothing(read(name, ledger[name])) });
      await expectFailure(WHOLE, withHook(withSource), `Wrong ${name}`);
    },
  );

  it('fails an adapter that takes a failed later page for the end', () => {
    const breakage = (ledger, read) => ({
      async *journals() {
        const [first, ...rest] = await collect(ledger.journals());
        yield await read('page 1', () => first);
        yield* await orNothing(read('page 2', () => rest));
      },
    });
    return expectFailure(WHOLE, withHook(breakage), 'Wrong journals');
  });

  it('fails an adapter that throws once, and then remembers an empty list', () => {
    const breakage = (ledger, read) => {
      let cached;
      async function accounts() {
        if (cached) return cached;
        cached = [];
        cached = await read('accounts', ledger.accounts);
        return cached;
      }
      return { accounts };
    };
    return expectFailure(WHOLE, withHook(breakage), 'remembered from a read that failed');
  });

  it('fails an adapter that finds no markers when their read fails, without a hook', () => {
    const breakage = (ledger) => ({
      post: poster(ledger, (signal) => orNothing(collect(ledger.journals({ signal })))),
    });
    return expectFailure('does not book a key again', broken(breakage), 'extra:');
  });

  describe.each(['does not book a key again', 'does not send again'])('%s', (check) => {
    const markerReader = (handle) =>
      withHook((ledger, read, losesAnswer) => ({
        post: poster(ledger, () => handle(read('markers', () => collect(ledger.journals()))), { losesAnswer }),
      }));

    it('fails an adapter that finds no markers when their read fails', () =>
      expectFailure(check, markerReader(orNothing)));

    it('passes one that throws', async () => {
      expect(
        await outcomeOf(
          check,
          markerReader((answer) => answer),
        ),
      ).toEqual({ outcome: 'passed' });
    });
  });
});
