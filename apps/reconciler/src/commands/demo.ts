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
import { MISTAKES, withMistakes } from '../mock/planted-mistakes.js';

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

  const erps = await serveBothErps({});
  try {
    const twinfield = createTwinfield(erps.twinfield);
    const netvisor = createNetvisor(erps.netvisor);
    const entries = sampleJournals(SAMPLE_YEAR).map((draft) => ({ key: draft.id, draft }));

    say(`An invented coffee roaster moves its ${SAMPLE_YEAR} books. Both ERPs are mocks on this machine.`, '');
    say(`1. Posted ${await post(twinfield, entries)} journals to Twinfield.`);
    say(`2. Posted them again, which booked ${await post(twinfield, entries)} more.`);
    say(
      `3. Posted ${await post(netvisor, withMistakes(entries))} journals to Netvisor, with ${MISTAKES.length} mistakes planted:`,
    );
    say(...MISTAKES.map(({ what }) => `   - ${what}`));
    if (options.serve) return await (await import('./demo-serve.js')).serveDemo(context, erps, options.port);
    const report = await reconcile(twinfield, netvisor, { signal, names: ['Twinfield', 'Netvisor'] });
    say('4. Read both back and compared them.', '', ...reconciliationSummary([{ report }]));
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
