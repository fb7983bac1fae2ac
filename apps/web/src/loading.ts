import { useEffect, useState } from 'preact/hooks';
import type { Trouble } from './answers.js';
import { type Answer, get } from './server.js';

export interface Loaded<T> {
  /** The last answer stays while the next one loads, so that nothing flickers. */
  readonly answer?: Answer<T>;
  readonly trouble?: Trouble;
  reload(): void;
}

/** Loads a path, and again when it or `revision` changes. */
export function useLoaded<T>(path: string | undefined, revision = 0): Loaded<T> {
  const [state, setState] = useState<Omit<Loaded<T>, 'reload'>>({});
  const [tries, setTries] = useState(0);
  useEffect(() => {
    let isCurrent = true;
    if (path === undefined) setState({});
    else {
      get<T>(path).then(
        (answer) => isCurrent && setState({ answer }),
        (trouble) => isCurrent && setState({ trouble }),
      );
    }
    return () => {
      isCurrent = false;
    };
  }, [path, revision, tries]);
  return { ...state, reload: () => setTries((count) => count + 1) };
}

export interface Action {
  readonly isBusy: boolean;
  readonly trouble?: Trouble;
  run(work: () => Promise<unknown>): void;
}

/** For what a button starts. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ isBusy: false });
  return {
    ...state,
    run(work) {
      if (state.isBusy) return;
      setState({ isBusy: true });
      work().then(
        () => setState({ isBusy: false }),
        (trouble) => setState({ isBusy: false, trouble }),
      );
    },
  };
}
