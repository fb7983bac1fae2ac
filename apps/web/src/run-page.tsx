import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Overview, RunInfo } from './answers.js';
import { CloseTab } from './close-tab.js';
import { HistoryTab } from './history-tab.js';
import { useAction, useLoaded } from './loading.js';
import { counted, moment, whole } from './locale.js';
import { OverviewTab } from './overview/overview-tab.js';
import { Pending, Problem, Waiting } from './parts/states.js';
import { linkTo, type Query } from './place.js';
import { ReviewTab } from './review/review-tab.js';
import { rangeOf } from './runs-page.js';
import { post } from './server.js';

interface Props {
  readonly id: string;
  readonly tab: string | undefined;
  readonly query: Query;
}

function Unfinished({ run, onChange }: { readonly run: RunInfo; onChange(): void }): JSX.Element {
  const { id, status, progress, error } = run;
  const action = useAction();
  return (
    <div class="card">
      {status === 'running' && (
        <Waiting>
          {progress ? `Reading ${progress.source}: ${counted(progress.lines, 'line')} so far…` : 'Reading the books…'}
        </Waiting>
      )}
      {status === 'cancelled' && <p role="status">This run was cancelled.</p>}
      <Problem trouble={error ?? action.trouble} />
      {status === 'running' ? (
        <button type="button" onClick={() => action.run(() => post(`/reconciliations/${id}/cancel`).then(onChange))}>
          Cancel
        </button>
      ) : (
        <a class="button primary" href={linkTo('/new', { like: 'last' })}>
          Change it and try again
        </a>
      )}
    </div>
  );
}

function Finished({ id, tab = '', query }: Props): JSX.Element {
  const [revision, setRevision] = useState(0);
  const loaded = useLoaded<Overview>(`/reconciliations/${id}/overview`, revision);
  const overview = loaded.answer?.data;
  if (overview === undefined) return <Pending loaded={loaded} what="the result" />;
  const changed = (): void => setRevision((count) => count + 1);
  const tabs = [
    ['', 'Overview'],
    ['review', overview.open.count > 0 ? `Review (${whole(overview.open.count)})` : 'Review'],
    ['history', 'History'],
    ['close', 'Close'],
  ];
  return (
    <>
      <nav class="tabs" aria-label="This run">
        {tabs.map(([path, name]) => (
          <a key={path} href={`#/runs/${id}/${path}`} aria-current={tab === path ? 'page' : undefined}>
            {name}
          </a>
        ))}
      </nav>
      {tab === '' && <OverviewTab id={id} overview={overview} />}
      {tab === 'review' && (
        <ReviewTab id={id} overview={overview} query={query} revision={revision} onChange={changed} />
      )}
      {tab === 'history' && <HistoryTab id={id} overview={overview} revision={revision} onChange={changed} />}
      {tab === 'close' && <CloseTab id={id} overview={overview} />}
    </>
  );
}

export function RunPage(props: Props): JSX.Element {
  const loaded = useLoaded<RunInfo>(`/reconciliations/${props.id}`);
  const run = loaded.answer?.data;
  useEffect(() => {
    const timer = run?.status === 'running' ? setTimeout(loaded.reload, 300) : undefined;
    return () => clearTimeout(timer);
  }, [run]);
  if (run === undefined) return <Pending loaded={loaded} what="the run" />;
  const isDone = run.status === 'done';
  return (
    <>
      <div class="title">
        <div>
          <h1>
            {run.left} <span class="quiet">against</span> {run.right}
          </h1>
          <p class="quiet">
            {isDone && `${rangeOf(run)} · `}
            {moment(run.at)}, by {run.author}
          </p>
        </div>
        {isDone && (
          <a class="button" href={linkTo('/new', { like: run.id })}>
            Run again
          </a>
        )}
      </div>
      {isDone ? <Finished {...props} /> : <Unfinished run={run} onChange={loaded.reload} />}
    </>
  );
}
