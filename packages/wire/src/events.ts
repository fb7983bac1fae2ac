import { type AdapterEvent, messageOf } from '@crossledger/core/adapter';

export type { AdapterEvent };
export type EventHook = (event: AdapterEvent) => void;

/** A hook that throws must not turn a write that succeeded into a failure. */
export function shieldHook(hook: EventHook | undefined): EventHook {
  return (event) => {
    try {
      hook?.(event);
    } catch (error) {
      process.emitWarning(`The onEvent hook threw: ${messageOf(error)}`);
    }
  };
}
