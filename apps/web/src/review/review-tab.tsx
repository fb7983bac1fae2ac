import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Overview, PointDetail, PointRow } from '../answers.js';
import { useAction, useLoaded } from '../loading.js';
import { counted, whole } from '../locale.js';
import { Check } from '../parts/controls.js';
import { Empty, Pending, Problem, Waiting } from '../parts/states.js';
import { linkTo, type Query } from '../place.js';
import { post, session, withQuery } from '../server.js';
import { EntryDetail } from './entry-detail.js';
import { DRAWN, EntryList } from './entry-list.js';
import { Filters } from './filters.js';
import { useKeys } from './keys.js';
import { NoteDialog } from './note-dialog.js';
import { useRows } from './paging.js';

interface Props {
  readonly id: string;
  readonly overview: Overview;
  readonly query: Query;
  readonly revision: number;
  onChange(): void;
}

/** Ticked rows outlast a change of filter, so that counterparts can be searched for one by one. */
type Selection = ReadonlyMap<string, PointRow> | 'all';

const DONE: Readonly<Record<string, string>> = {
  accept: 'Accepted',
  unlink: 'Unlinked',
  link: 'Linked',
  explain: 'Explained',
  undo: 'Undid',
};

export function ReviewTab({ id, overview, query, revision, onChange }: Props): JSX.Element {
  const base = `/reconciliations/${id}`;
  const filter = { show: 'differences', ...query };
  const path = withQuery(`${base}/entries`, filter);
  const [view, setView] = useState({ first: 0, cursor: 0 });
  const [selection, setSelection] = useState<Selection>(new Map());
  const [isExplaining, setIsExplaining] = useState(false);
  const [said, setSaid] = useState('');
  const action = useAction();
  const rows = useRows(path, revision, [view.first, view.first + DRAWN, view.cursor]);
  const total = rows.total ?? 0;
  const cursor = Math.max(0, Math.min(view.cursor, total - 1));
  const row = rows.at(cursor);
  const detail = useLoaded<PointDetail>(
    row && withQuery(`${base}/entry`, { key: row.key }),
    rows.isStale ? revision - 1 : revision,
  );
  useLayoutEffect(() => {
    setView({ first: 0, cursor: 0 });
    setSelection((old) => (old === 'all' ? new Map() : old));
  }, [path]);

  const ticked = selection === 'all' ? [] : [...selection.values()];
  const targets = ticked.length > 0 ? ticked : row ? [row] : [];
  const count = selection === 'all' ? total : targets.length;
  const suits = (test: (one: PointRow) => boolean): boolean =>
    !rows.isStale && (selection === 'all' || targets.some(test));
  const decide = (
    verb: string,
    more: object = selection === 'all' ? { filter } : { keys: targets.map(({ key }) => key) },
    note?: string,
  ): void =>
    action.run(async () => {
      const { data } = await post<{ decided: number }>(`${base}/decisions`, {
        action: verb,
        ...more,
        note,
        author: session.author(),
      }).finally(onChange);
      setSaid(
        data.decided === 0
          ? 'There was nothing to do.'
          : `${DONE[verb]} ${verb === 'undo' ? counted(data.decided, 'decision') : counted(data.decided, 'entry', 'entries')}.`,
      );
      setSelection(new Map());
    });
  const toggle = (one: PointRow): void => {
    const next = new Map(selection === 'all' ? [] : selection);
    if (!next.delete(one.key)) next.set(one.key, one);
    setSelection(next);
  };
  const move = (step: number): void => setView({ ...view, cursor: Math.max(0, Math.min(total - 1, cursor + step)) });
  const commands = [
    { key: 'a', name: 'Accept', can: suits(({ status }) => status === 'suggested'), run: () => decide('accept') },
    {
      key: 'r',
      name: targets.every(({ status }) => status === 'suggested') ? 'Reject' : 'Unlink',
      can: suits(({ status }) => status !== 'unmatched'),
      run: () => decide('unlink'),
    },
    { key: 'l', name: 'Link', can: ticked.length > 1, run: () => decide('link') },
    { key: 'e', name: 'Explain', can: suits(() => true), run: () => setIsExplaining(true) },
    { key: 'u', name: 'Undo', can: true, run: () => decide('undo', {}) },
  ];
  useKeys({
    ...Object.fromEntries(commands.map(({ key, can, run }) => [key, can ? run : undefined])),
    ...{
      j: () => move(1),
      ArrowDown: () => move(1),
      k: () => move(-1),
      ArrowUp: () => move(-1),
      x: row && (() => toggle(row)),
    },
    ...{ '/': () => document.getElementById('search')?.focus(), Escape: () => setSelection(new Map()) },
  });
  const explain = (note?: string): void => {
    setIsExplaining(false);
    if (note) decide('explain', undefined, note);
  };

  return (
    <>
      <Filters
        overview={overview}
        query={query}
        onChange={(change) => location.replace(linkTo(`/runs/${id}/review`, { ...query, ...change }))}
      />
      <div class="row toolbar">
        <Check
          label={`All ${whole(total)}`}
          checked={selection === 'all'}
          onChange={(all) => setSelection(all ? 'all' : new Map())}
        />
        {commands.map(({ key, name, can, run }) => (
          <button key={key} type="button" disabled={!can || action.isBusy} aria-keyshortcuts={key} onClick={run}>
            {name} <kbd>{key.toUpperCase()}</kbd>
          </button>
        ))}
        <span class="quiet" role="status">
          {ticked.length > 0 ? `${whole(ticked.length)} ticked` : said}
        </span>
        <span class="quiet hint">
          <kbd>J</kbd> <kbd>K</kbd> move, <kbd>X</kbd> ticks, <kbd>/</kbd> searches
        </span>
      </div>
      <Problem trouble={action.trouble ?? rows.trouble} retry={rows.trouble && onChange} />
      {rows.total === undefined && !rows.trouble && <Waiting>Loading the entries…</Waiting>}
      {rows.total === 0 && (
        <Empty title={overview.open.count === 0 ? 'Nothing is left to review' : 'No entry fits this filter'}>
          {overview.open.count === 0 ? (
            <a href={`#/runs/${id}/close`}>Get the reports.</a>
          ) : (
            <a href={`#/runs/${id}/review`}>Show all differences.</a>
          )}
        </Empty>
      )}
      {total > 0 && (
        <div class="review">
          <EntryList
            rows={rows}
            first={Math.min(view.first, total - 1)}
            cursor={cursor}
            isSelected={({ key }) => selection === 'all' || selection.has(key)}
            onScroll={(first) => setView((old) => ({ ...old, first }))}
            onCursor={(index) => setView({ ...view, cursor: index })}
            onToggle={toggle}
          />
          <section class="card detail" aria-label="The chosen entry">
            {detail.answer ? (
              <EntryDetail point={detail.answer.data} overview={overview} onLink={(ids) => decide('link', ids)} />
            ) : (
              <Pending loaded={detail} what="the entry" />
            )}
          </section>
        </div>
      )}
      {isExplaining && <NoteDialog count={count} onClose={explain} />}
    </>
  );
}
