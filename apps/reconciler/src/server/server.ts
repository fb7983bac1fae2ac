import { once, setMaxListeners } from 'node:events';
import { createServer } from 'node:http';
import { CrossledgerError } from '@crossledger/core';
import { getRequestListener } from '@hono/node-server';
import type { Config } from '../config/config.js';
import { readOperation } from '../config/schedules.js';
import { type Context, dataPath } from '../context.js';
import { historyOf } from '../runs/history.js';
import { Reviews } from '../runs/reviews.js';
import { Runner } from '../runs/runner.js';
import { Uploads } from '../runs/uploads.js';
import { Registry } from '../sources/registry.js';
import { Agenda } from '../worker/agenda.js';
import { createAlert } from '../worker/alerts.js';
import { Jobs } from '../worker/jobs.js';
import { keepOffering } from '../worker/loop.js';
import { localQueue } from '../worker/queues.js';
import { type AppOptions, createApp } from './app.js';
import { Readings } from './readings.js';
import type { Services } from './services.js';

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
  const context = { ...given, signal: stop.signal, isUnattended: true };
  const alert = createAlert(log, readOperation(context, config).webhook, stop.signal);
  const state = await context.memory.state();
  const registry = new Registry(context, config);
  const places = { registry, readings: new Readings(registry), uploads: new Uploads(dataPath(context, 'uploads')) };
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
  await once(server.listen(port, host), 'listening').catch((error) => {
    throw new CrossledgerError('invalid-input', `Cannot listen on ${shownHost}:${port} (${error.code}).`, {
      hint: 'Choose another --port or --host.',
    });
  });

  // What a caller was told is queued must be sent also where no worker runs. Schedules are left to workers.
  const agenda = new Agenda(registry, state, new Jobs(registry, state, log, alert), alert, {});
  const delivering = keepOffering(
    localQueue((job) => agenda.run(job), 2),
    () => agenda.deliveries(),
    log,
    stop.signal,
  );
  return {
    url: `http://${shownHost}:${Object(server.address()).port}`,
    services,
    async close() {
      const idle = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await new Promise((closed) => server.close(closed));
      clearInterval(idle);
      clearTimeout(deadline);
      stop.abort();
      await Promise.all([delivering, services.runner.close(), ...working]);
      await places.readings.close();
    },
  };
}
