import { describe, expect, it } from 'vitest';
import { noSamples, readSample } from '#fixtures/samples';
import { dimensionList, stubbed } from '../../test/stub.js';

describe('dimensions', () => {
  it.skipIf(noSamples)('include the hidden ones, as inactive', async () => {
    const { ledger, calls } = stubbed({
      dimensionlist: readSample('netvisor/responses/dimensionlist-with-hidden.xml'),
    });
    expect(await ledger.dimensions()).toStrictEqual([
      { type: 'Hinnastoryhmä', code: 'Opiskelijat', name: 'Opiskelijat', active: true },
      { type: 'Hinnastoryhmä', code: 'Eläkeläiset', name: 'Eläkeläiset', active: true },
      { type: 'KP1', code: 'PL100', name: 'PL100', active: false },
    ]);
    expect(calls[0].query).toEqual({ showhidden: '1' });
  });

  it("go by the item's code, else its name, and name their parent", async () => {
    expect((await stubbed().ledger.dimensions()).slice(0, 2)).toStrictEqual([
      { type: 'Osasto', code: '010', name: 'Myynti', active: true },
      { type: 'Osasto', code: 'Turku', name: 'Turku', parent: '010', active: true },
    ]);
  });

  it('go by their full names when they share a code', async () => {
    const dimensionlist = dimensionList('Osasto', { Name: '1 A', Code: 1 }, { Name: '1 B', Code: 1 });
    expect(await stubbed({ dimensionlist }).ledger.dimensions()).toMatchObject([{ code: '1 A' }, { code: '1 B' }]);
  });
});
