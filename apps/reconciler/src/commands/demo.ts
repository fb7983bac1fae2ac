import type { PostEntry, WritableLedger } from '@crossledger/core';
import { throwIfAborted } from '@crossledger/core/adapter';
import { sampleJournals } from '@crossledger/mock';
import { createNetvisor } from '@crossledger/netvisor';
import { reconcile } from '@crossledger/reconcile';
import { reconciliationSummary } from '@crossledger/reports/internal/summary';
import { lines } from '@crossledger/reports/internal/text';
import { createTwinfield } from '@crossledger/twinfield';
import type { CommandContext, ExitCode } from '../io.js';
import { SAMPLE_YEAR, serveBothErps } from '../mock/both-erps.js';
import { booksWithOtherChart, CHART_MAPPING, inOtherChart } from '../mock/other-chart.js';
import { HABITS, withOtherHabits } from '../mock/other-habits.js';
import { MISTAKES, withMistakes } from '../mock/planted-mistakes.js';
import { webShopOrders } from '../mock/web-shop.js';

const bullet = ({ what }: { readonly what: string }): string => `   - ${what}`;

export async function demo(
  context: CommandContext,
  options: { readonly serve?: boolean; readonly port: number },
): Promise<ExitCode> {
  const { stdout, signal } = context;
  const say = (...rows: string[]): boolean => stdout.write(lines(rows));
  const post = async (ledger: WritableLedger, entries: readonly PostEntry[]): Promise<number> => {
    const results = await ledger.post(entries, { signal });
    throwIfAborted(signal);
    const failed = results.find(({ outcome }) => outcome === 'refused' || outcome === 'unknown');
    if (failed) throw new Error(`The demo could not post ${JSON.stringify(failed)}`);
    return results.filter(({ outcome }) => outcome === 'posted').length;
  };

  const erps = await serveBothErps({}, { netvisorBooks: await booksWithOtherChart() });
  try {
    const twinfield = createTwinfield(erps.twinfield);
    const netvisor = createNetvisor(erps.netvisor);
    const journals = [...sampleJournals(SAMPLE_YEAR), ...webShopOrders(SAMPLE_YEAR)];
    const entries = journals.map((draft) => ({ key: draft.id, draft }));
    const rebooked = withOtherHabits(withMistakes(entries)).map(inOtherChart);

    say(`An invented coffee roaster keeps its ${SAMPLE_YEAR} books in two ERPs. Both are mocks on this machine.`, '');
    say(`1. Posted ${await post(twinfield, entries)} journals to Twinfield.`);
    say(`2. Posted them again, which booked ${await post(twinfield, entries)} more.`);
    say(`3. Posted ${await post(netvisor, rebooked)} journals to Netvisor, which has another chart and other habits:`);
    say(...HABITS.map(bullet), `   Among them are ${MISTAKES.length} planted mistakes:`, ...MISTAKES.map(bullet));
    if (options.serve) return await (await import('./demo-serve.js')).serveDemo(context, erps, options.port);
    const report = await reconcile(twinfield, netvisor, {
      signal,
      mapping: CHART_MAPPING,
      names: ['Twinfield', 'Netvisor'],
    });
    say(
      '4. Read both back and compared them, with a mapping between the charts.',
      '',
      ...reconciliationSummary([{ report }]),
    );
    say(
      '',
      'Review these books in the browser: crossledger demo --serve',
      'Compare your own: crossledger reconcile LEFT RIGHT',
    );
    return 0;
  } finally {
    await erps.close();
  }
}
