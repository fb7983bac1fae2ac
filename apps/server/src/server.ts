import { once, setMaxListeners } from 'node:events';
import { createServer } from 'node:http';
import { CrossledgerError } from '@crossledger/core';
import { fieldOf } from '@crossledger/core/adapter';
import type { Config } from '@crossledger/service/config/config';
import { readOperation } from '@crossledger/service/config/schedules';
import { Registry } from '@crossledger/service/connections/registry';
import { type Context, dataPath, UNATTENDED } from '@crossledger/service/context';
import { historyOf } from '@crossledger/service/runs/history';
import { Reviews } from '@crossledger/service/runs/reviews';
import { Runner } from '@crossledger/service/runs/runner';
import { Uploads } from '@crossledger/service/runs/uploads';
import { createAlert } from '@crossledger/service/worker/alerts';
import { Jobs } from '@crossledger/service/worker/jobs';
import { keepOffering } from '@crossledger/service/worker/loop';
import { localQueue } from '@crossledger/service/worker/queues';
import { Scheduler } from '@crossledger/service/worker/scheduler';
import { getRequestListener } from '@hono/node-server';
import { type AppOptions, createApp } from './app.js';
import type { Services } from './services.js';
import { Snapshots } from './snapshots.js';

/** How long requests may go on after the signal to stop. */
const GRACE_MS = 10_000;

export interface RunningServer {
  readonly url: string;
  readonly services: Services;
  /** Lets requests end, then stops all work. */
  close(): Promise<void>;
}

export async function startServer(
  given: Context,
  config: Config,
  options: AppOptions & { readonly host: string; readonly port: number },
): Promise<RunningServer> {
  const { host, port, log } = options;
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const context = { ...given, signal: stop.signal, listener: UNATTENDED };
  const alert = createAlert(log, readOperation(context, config).webhook, stop.signal);
  const state = await context.state.open();
  const registry = new Registry(context, config);
  const places = { registry, snapshots: new Snapshots(registry), uploads: new Uploads(dataPath(context, 'uploads')) };
  const working = new Set<Promise<unknown>>();
  const services: Services = {
    ...places,
    state,
    alert,
    runner: new Runner(places, historyOf(state), log),
    reviews: new Reviews(historyOf(state)),
    track(work) {
      const settled: Promise<unknown> = work.catch(() => undefined).finally(() => working.delete(settled));
      working.add(settled);
      return work;
    },
  };

  const shownHost = host.includes(':') ? `[${host}]` : host;
  const app = createApp(services, { ...options, hosts: [shownHost, ...options.hosts] });
  const server = createServer(
    { requestTimeout: 1_800_000 },
    getRequestListener(app.fetch, { overrideGlobalObjects: false }),
  );
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw new CrossledgerError('invalid-input', `Cannot listen on ${shownHost}:${port} (${fieldOf(error, 'code')}).`, {
      hint: 'Choose another --port or --host.',
    });
  });

  // What a caller was told is queued must be sent also where no worker runs. Schedules are left to workers.
  const scheduler = new Scheduler(registry, state, new Jobs(registry, state, log, alert), alert, {});
  const delivering = keepOffering(
    localQueue((job) => scheduler.run(job), 2),
    () => scheduler.deliveries(),
    log,
    stop.signal,
  );
  return {
    url: `http://${shownHost}:${fieldOf(server.address(), 'port')}`,
    services,
    async close() {
      const idle = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await new Promise((closed) => server.close(closed));
      clearInterval(idle);
      clearTimeout(deadline);
      stop.abort();
      await Promise.all([delivering, services.runner.close(), ...working]);
      await places.snapshots.close();
      await registry.warehouse.close();
    },
  };
}
