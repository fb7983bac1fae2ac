import type { JSX } from 'preact';
import type { HistoryRow, Overview } from './answers.js';
import { useAction, useLoaded } from './loading.js';
import { counted, day, moment } from './locale.js';
import { Head, Wide } from './parts/controls.js';
import { Empty, Pending, Problem } from './parts/states.js';
import { post, session } from './server.js';

interface Props {
  readonly id: string;
  readonly overview: Overview;
  readonly revision: number;
  onChange(): void;
}

export function HistoryTab({ id, overview: { lapsed, settled }, revision, onChange }: Props): JSX.Element {
  const path = `/reconciliations/${id}/decisions`;
  const loaded = useLoaded<HistoryRow[]>(path, revision);
  const action = useAction();
  const rows = loaded.answer?.data;
  if (rows === undefined) return <Pending loaded={loaded} what="the history" />;
  if (rows.length === 0)
    return (
      <Empty title="No decisions yet">
        What you accept, link or explain under Review is kept here, and applies to the next run of these books too.
      </Empty>
    );
  return (
    <>
      {lapsed.length > 0 && (
        <section class="card">
          <h2>Lapsed decisions</h2>
          <ul>
            {lapsed.map((text) => (
              <li key={text}>{day(text)}</li>
            ))}
          </ul>
        </section>
      )}
      <section class="card">
        <div class="title">
          <h2>Decisions on these books</h2>
          <button
            type="button"
            onClick={() => action.run(() => post(path, { action: 'undo', author: session.author() }).then(onChange))}
          >
            Undo the last
          </button>
        </div>
        <Problem trouble={action.trouble} />
        {settled > 0 && (
          <p class="quiet">
            No longer needed, because the journals now agree or are gone: {counted(settled, 'decision')}.
          </p>
        )}
        <Wide label="Decisions">
          <table>
            <Head columns={['When', 'Who', 'What', 'Note']} />
            <tbody>
              {rows.map(({ id: key, at, author, text, note, isUndone }) => (
                <tr key={key}>
                  <td>{moment(at)}</td>
                  <td>{author}</td>
                  <td>
                    {text} {isUndone && <span class="tag">Undone</span>}
                  </td>
                  <td class="prose">{note}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Wide>
      </section>
    </>
  );
}
