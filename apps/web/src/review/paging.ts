import { useEffect, useRef, useState } from 'preact/hooks';
import type { PointRow, Trouble } from '../answers.js';
import { get } from '../server.js';

const PAGE = 100;

export interface Rows {
  /** Absent until the first page has come. */
  readonly total?: number;
  readonly trouble?: Trouble;
  /** The rows are from before the last decision, and new ones are on their way. */
  readonly isStale: boolean;
  at(index: number): PointRow | undefined;
}

/** The rows around some positions of a list that only the server holds whole. */
export function useRows(path: string, revision: number, positions: readonly number[]): Rows {
  const [state, setState] = useState({ path, revision, pages: new Map<number, PointRow[]>(), total: Number.NaN });
  const [trouble, setTrouble] = useState<Trouble>();
  const current = useRef({ path, revision, asked: new Set<number>() });
  if (current.current.path !== path || current.current.revision !== revision)
    current.current = { path, revision, asked: new Set() };
  const wanted = [...new Set(positions.map((position) => Math.floor(position / PAGE)))];

  useEffect(() => {
    const round = current.current;
    for (const page of wanted.filter((one) => !round.asked.has(one))) {
      round.asked.add(page);
      get<PointRow[]>(`${path}&limit=${PAGE}&offset=${page * PAGE}`).then(
        ({ data, total = 0 }) => {
          if (current.current !== round) return;
          setTrouble(undefined);
          setState((old) => ({
            path,
            revision,
            total,
            pages: new Map(old.path === path && old.revision === revision ? old.pages : []).set(page, data),
          }));
        },
        (failure) => current.current === round && setTrouble(failure),
      );
    }
  }, [path, revision, wanted.join()]);

  const isLoaded = state.path === path && !Number.isNaN(state.total);
  return {
    total: isLoaded ? state.total : undefined,
    trouble,
    isStale: state.revision !== revision,
    at: (index) => (isLoaded ? state.pages.get(Math.floor(index / PAGE))?.[index % PAGE] : undefined),
  };
}
