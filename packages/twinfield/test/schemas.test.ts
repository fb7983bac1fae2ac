import { describe, expect, it } from 'vitest';
import { noSamples } from '#fixtures/samples';
import { collect } from '#fixtures/support';
import { twinfieldSchemas } from '#fixtures/twinfield-schemas';
import { noXmllint } from '#fixtures/xmllint';
import { connect, entry } from './connect.js';

describe.skipIf(noSamples || noXmllint)("the vendor's schemas", () => {
  async function exchanges() {
    const seen = new Map();
    const { twinfield, mock } = connect({
      options: {
        async fetch(url, init) {
          const response = await mock.fetch(url, init);
          const type = /i:type="a:(\w+)"/.exec(init.body)?.[1] ?? init.headers.soapaction;
          if (type)
            seen.set(type, {
              action: init.headers.soapaction,
              request: init.body,
              answer: await response.clone().text(),
            });
          return response;
        },
      },
    });
    const { cursor } = await twinfield.changes();
    const [{ id }] = await twinfield.post([
      entry([
        ['4100', '1.00'],
        ['1100', '-1.00'],
      ]),
    ]);
    await twinfield.delete(id, 'Test');
    await collect((await twinfield.changes(cursor)).changed);
    await twinfield.periods();
    return seen;
  }

  it("accept each of our envelopes and each of the mock's answers", async () => {
    const { problemsWith, actions } = twinfieldSchemas();
    const seen = await exchanges();
    expect(seen.size).toBe(5);
    for (const [type, { action, request, answer }] of seen) {
      expect([type, problemsWith(request), problemsWith(answer)]).toEqual([type, '', '']);
      if (type !== 'GetDeletedTransactions') expect(actions).toContain(action);
    }
  });

  it('refuse elements out of order, so they do check', async () => {
    const { problemsWith } = twinfieldSchemas();
    const seen = await exchanges();
    const swapped = (text, a, b) => text.replace(new RegExp(`(<${a}>.*?</${a}>)(<${b}>.*?</${b}>)`), '$2$1');
    expect(problemsWith(swapped(seen.get('GetDeletedTransactions').request, 'a:DateFrom', 'a:DateTo'))).toContain(
      'DateFrom',
    );
    expect(
      problemsWith(swapped(seen.get('"http://www.twinfield.com/Search"').request, 'AccessToken', 'CompanyCode')),
    ).toContain('AccessToken');
  });
});
