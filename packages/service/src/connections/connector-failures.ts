import { CrossledgerError } from '@crossledger/core';
import { fieldOf, messageOf } from '@crossledger/core/adapter';
import { type AnyConnector, builtInTypes } from '../config/connectors.js';

/** What a connector from the config threw, when that was no `CrossledgerError`. It never allows a resend. */
export class ConnectorFailure extends CrossledgerError {}

type Explain = (error: unknown) => unknown;

/** `fetch` says only "fetch failed", and keeps the reason in its cause. */
function reasonOf(error: unknown): string {
  const message = messageOf(error).replace(/\.$/, '');
  const cause = fieldOf(error, 'cause');
  const detail = fieldOf(cause, 'message') || fieldOf(cause, 'code');
  return typeof detail === 'string' && !message.includes(detail) ? `${message} (${detail})` : message;
}

function explainer({ type, title = type }: AnyConnector, name: string): Explain {
  return (error) => {
    if (error instanceof CrossledgerError) return error;
    if (fieldOf(error, 'name') === 'AbortError')
      return new CrossledgerError('aborted', 'The call was cancelled.', { cause: error });
    return new ConnectorFailure('unavailable', `Connection "${name}" failed: ${reasonOf(error)}.`, {
      hint: `Check that ${title} can be reached. If it can, look for the cause in the connector "${type}".`,
      cause: error,
    });
  };
}

const isStream = (value: unknown): value is AsyncIterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.asyncIterator in value;

async function* explainedStream(stream: AsyncIterable<unknown>, explain: Explain): AsyncGenerator<unknown> {
  try {
    yield* stream;
  } catch (error) {
    throw explain(error);
  }
}

/** A call can still fail after it has returned: in a promise, in a stream, or in the stream that `changes` gives. */
function explainedResult(result: unknown, explain: Explain): unknown {
  if (result instanceof Promise)
    return result.then(
      (value) => explainedResult(value, explain),
      (error) => Promise.reject(explain(error)),
    );
  if (isStream(result)) return explainedStream(result, explain);
  const changed = fieldOf(result, 'changed');
  return isStream(changed) ? Object.assign({}, result, { changed: explainedStream(changed, explain) }) : result;
}

/**
 * A connector, or its ledger or check, whose methods throw only errors that name the connection. A built-in one
 * is left as it is, since any other error from it is a fault in Crossledger.
 */
export function withNamedFailures<Part extends object>(part: Part, connector: AnyConnector, name: string): Part {
  if (builtInTypes().includes(connector.type)) return part;
  const explain = explainer(connector, name);
  // The proxy stands on a copy, because it may not replace the methods of a frozen object.
  return new Proxy(
    { ...part },
    {
      get(_, key) {
        const member: unknown = Reflect.get(part, key);
        if (typeof member !== 'function') return member;
        return (...args: unknown[]): unknown => {
          try {
            return explainedResult(Reflect.apply(member, part, args), explain);
          } catch (error) {
            throw explain(error);
          }
        };
      },
    },
  );
}
