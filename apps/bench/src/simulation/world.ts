import { type Clock, CrossledgerError, type WritableLedger } from '@crossledger/core';
import { monthlyPeriods, SETTLE_MS } from '@crossledger/core/adapter';
import {
  createMockLedger,
  createMockNetvisor,
  createMockTwinfield,
  instantClock,
  type MockService,
} from '@crossledger/mock';
import { createNetvisor } from '@crossledger/netvisor';
import { createTwinfield } from '@crossledger/twinfield';
import type { Random } from '../random.js';

/** A process that posts. Once it has died, it sends nothing and hears nothing. */
export interface Client {
  readonly ledger: WritableLedger;
  readonly dead: boolean;
}

/** One ERP with its network, on a clock on which waiting takes no time. */
export interface World {
  readonly mock: MockService;
  readonly clock: Clock;
  /** Starts a client that remembers nothing, and that dies on hearing this many answers. */
  start(lifetime: number): Client;
}

export function createWorld(vendor: MockService['vendor'], random: Random): World {
  const clock = instantClock('2026-06-15T12:00:00Z');
  const periods = monthlyPeriods(2026, '2026-01-01', '2026-03-31').map((period) => ({
    ...period,
    status: 'open' as const,
  }));
  const ledger = createMockLedger({ clock, periods });
  const twinfield = createMockTwinfield({
    ledger,
    limits: random.chance(0.3) ? { credits: 25 } : {},
    variants: { freeTexts: random.chance(0.7), browseLagMs: random.pick([0, 0, 20_000]) },
  });
  const netvisor = createMockNetvisor({
    ledger,
    variants: { dateRangeOn: random.pick(['voucher-date', 'day-added']) },
  });
  const mock = vendor === 'twinfield' ? twinfield : netvisor;

  function start(lifetime: number): Client {
    let answers = 0;
    const fetch = async (url: string, init: RequestInit): Promise<Response> => {
      if (answers < lifetime) {
        const answer = await mock.fetch(url, init);
        if (++answers < lifetime) return answer;
      }
      throw new CrossledgerError('aborted', 'The process has died.');
    };
    const options = { fetch, clock, random: random.next, settleMs: SETTLE_MS };
    return {
      ledger:
        vendor === 'twinfield'
          ? createTwinfield({ ...twinfield.credentials, ...options })
          : createNetvisor({ ...netvisor.credentials, ...options, defaultProduct: 'GENERAL' }),
      get dead() {
        return answers >= lifetime;
      },
    };
  }
  return { mock, clock, start };
}
