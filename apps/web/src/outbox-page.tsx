import type { Problem as Reason } from '@crossledger/core';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { useAction, useLoaded } from './loading.js';
import { moment, whole } from './locale.js';
import { Head, Wide } from './parts/controls.js';
import { Empty, Pending, Problem } from './parts/states.js';
import { post } from './server.js';

interface Entry {
  readonly id: number;
  readonly connection: string;
  readonly key: string;
  readonly status: 'pending' | 'sending' | 'unknown' | 'refused';
  readonly attempts: number;
  readonly nextAttemptAt?: string;
  readonly problems: readonly Reason[];
}

const STATUSES = { pending: 'Waiting', sending: 'Being sent', unknown: 'Being looked up', refused: 'Refused' };

export function OutboxPage(): JSX.Element {
  const loaded = useLoaded<Entry[]>('/outbox?limit=500');
  const action = useAction();
  const entries = loaded.answer?.data;
  useEffect(() => {
    const timer = setInterval(loaded.reload, 3000);
    return () => clearInterval(timer);
  }, []);
  const change = (id: number, verb: string): void =>
    action.run(() => post(`/outbox/${id}/${verb}`).then(loaded.reload));
  return (
    <>
      <div class="title">
        <h1>Outbox</h1>
      </div>
      <Problem trouble={action.trouble} />
      {entries === undefined && <Pending loaded={loaded} what="the outbox" />}
      {entries?.length === 0 && (
        <Empty title="Nothing is stuck">
          Entries that an ERP refuses, or that wait for one, show here until they are booked.
        </Empty>
      )}
      {entries && entries.length > 0 && (
        <div class="card">
          <p class="quiet">
            What is waiting is tried again by itself. For a refusal, mend its cause in the ERP and retry, or drop it.
          </p>
          <Wide label="Entries that are not booked">
            <table>
              <Head columns={['Key', 'Connection', 'Status', '>Tries', 'Reason', 'Actions']} />
              <tbody>
                {entries.map(({ id, key, connection, status, attempts, nextAttemptAt, problems }) => (
                  <tr key={id}>
                    <th scope="row">{key}</th>
                    <td>{connection}</td>
                    <td>
                      <span class={status === 'refused' ? 'tag bad' : 'tag'}>{STATUSES[status]}</span>
                    </td>
                    <td class="number">{whole(attempts)}</td>
                    <td class="prose">
                      {problems.map(({ message, vendorText }) => (
                        <div key={message}>
                          {message} {vendorText && !message.includes(vendorText) && <q>{vendorText}</q>}
                        </div>
                      ))}
                      {nextAttemptAt && <div class="quiet">Next try: {moment(nextAttemptAt)}</div>}
                    </td>
                    <td>
                      <button type="button" disabled={status === 'sending'} onClick={() => change(id, 'retry')}>
                        Retry
                      </button>{' '}
                      <button
                        type="button"
                        disabled={status === 'sending' || status === 'unknown'}
                        onClick={() => change(id, 'drop')}
                      >
                        Drop
                      </button>
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </Wide>
        </div>
      )}
    </>
  );
}
