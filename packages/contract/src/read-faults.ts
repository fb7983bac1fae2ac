import { type CallOptions, CrossledgerError } from '@crossledger/core';
import type { Subject } from './check.js';

/** A failure that waits for a call. */
interface ReadFault {
  /** Pass these to the call. */
  readonly options: CallOptions;
  /** Ends the fault, and says whether the call met it. */
  end(): boolean;
}

/** The first reads of a call all differ. Later ones are mostly further pages, of which a few are enough. */
const FIRST_READS = 6;
const LAST_READ = 1000;
/** A client that has posted before searches up to three times for a key, and any one search can find it. */
const FAILED_LOOKS = [1, 3];

/**
 * Without a hook, the signal is the only thing of ours that an adapter touches in the middle of a read. This one throws
 * when it is looked at, which reaches the same `catch` as a failure of the source, if the look is inside it.
 */
function faultInSignal(after: number, failedLooks: number): ReadFault {
  const { signal } = new AbortController();
  let looks = 0;
  Object.defineProperty(signal, 'aborted', {
    configurable: true,
    get() {
      const look = looks++;
      if (look < after || look >= after + failedLooks) return false;
      // An adapter on the real clock would wait before each retry, and make the check slow.
      throw new CrossledgerError('unavailable', 'The contract made this read fail.', { retryable: false });
    },
  });
  return {
    options: { signal },
    end() {
      Reflect.deleteProperty(signal, 'aborted');
      return looks > after;
    },
  };
}

/** Makes a call while a fault waits. It gives the call's answer, or nothing when the fault made it throw. */
type UnderFault = <T>(call: (options: CallOptions) => Promise<T>) => Promise<T | undefined>;

type Trial = (underFault: UnderFault) => Promise<void>;

async function sweep(startFault: (after: number) => ReadFault, trial: Trial): Promise<void> {
  let wasMet = true;
  for (let after = 0; wasMet && after <= LAST_READ; after = after < FIRST_READS ? after + 1 : after * 2) {
    await trial(async (call) => {
      const fault = startFault(after);
      const [result] = await Promise.allSettled([call(fault.options)]);
      wasMet = fault.end();
      if (result.status === 'fulfilled') return result.value;
      if (!wasMet) throw result.reason;
      return undefined;
    });
  }
}

/** Repeats a trial with a fault that strikes ever later in its call, until the call ends before the fault strikes. */
export async function withEachFault({ failRead }: Pick<Subject, 'failRead'>, trial: Trial): Promise<void> {
  if (failRead) return sweep((after) => ({ options: {}, end: failRead(after) }), trial);
  for (const failedLooks of FAILED_LOOKS) await sweep((after) => faultInSignal(after, failedLooks), trial);
}
