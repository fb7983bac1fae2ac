import type { JSX } from 'preact';
import type { RunInfo } from './answers.js';
import { useLoaded } from './loading.js';
import { counted, day, moment, money } from './locale.js';
import { Head, Wide } from './parts/controls.js';
import { Empty, Pending, toneOf } from './parts/states.js';

export const rangeOf = ({ from, to }: RunInfo): string =>
  (from ?? to) ? `${from ? day(from) : 'The start'} to ${to ? day(to) : 'the end'}` : 'All dates';

function Result({ status, verdict, label, differences = 0 }: RunInfo): JSX.Element {
  if (status !== 'done') return <span class="tag">Running</span>;
  if (verdict === 'differ') return <span class="tag warn">{counted(differences, 'difference')}</span>;
  return <span class={`tag ${toneOf(verdict)}`}>{label}</span>;
}

export function RunsPage(): JSX.Element {
  const loaded = useLoaded<RunInfo[]>('/reconciliations?limit=200');
  const runs = loaded.answer?.data;
  return (
    <>
      <div class="title">
        <h1>Runs</h1>
        <a class="button primary" href="#/new">
          New run
        </a>
      </div>
      {runs === undefined && <Pending loaded={loaded} what="the runs" />}
      {runs?.length === 0 && (
        <Empty title="No runs yet">Choose New run, and drop two ledger files or pick two connections.</Empty>
      )}
      {runs && runs.length > 0 && (
        <div class="card">
          <Wide label="Runs">
            <table class="runs">
              <Head columns={['Books', 'Range', 'Found', '>Gap', 'Started']} />
              <tbody>
                {runs.map((run) => (
                  <tr key={run.id}>
                    <td>
                      <a href={`#/runs/${run.id}`}>
                        {run.left} against {run.right}
                      </a>
                    </td>
                    <td>{run.status === 'done' && rangeOf(run)}</td>
                    <td>
                      <Result {...run} />
                    </td>
                    <td class="number">
                      {run.gap && money(run.gap)} {run.currency}
                    </td>
                    <td class="quiet">
                      {moment(run.at)}, by {run.author}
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
