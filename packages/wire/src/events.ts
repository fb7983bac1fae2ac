import { messageOf } from '@crossledger/core/adapter';

/** What an adapter tells its `onEvent` hook. No event holds a secret, a query string or a body. */
export type AdapterEvent =
  | {
      readonly type: 'request';
      /** What was asked for, such as `accountingledger` or `browse 030_3`. */
      readonly operation: string;
      readonly method: string;
      readonly url: string;
      /** Absent when no answer came. */
      readonly status?: number;
      readonly error?: string;
      /** Until the answer's headers came. */
      readonly ms: number;
    }
  | { readonly type: 'wait'; readonly ms: number; readonly reason: string }
  /** Ledger lines received so far by one read. */
  | { readonly type: 'progress'; readonly lines: number };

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
