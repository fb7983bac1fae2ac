import { createLog } from '@crossledger/service/log';
import { runWorker, type WorkerOptions } from '@crossledger/service/worker/worker';
import type { CommandContext, ExitCode } from '../io.js';

export async function worker(context: CommandContext, options: WorkerOptions): Promise<ExitCode> {
  return (await runWorker(context, options, createLog(context.stderr))) ? 0 : 1;
}
