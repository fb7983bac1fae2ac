import { useEffect, useState } from 'preact/hooks';
import { session, withQuery } from './server.js';

export type Query = Readonly<Record<string, string | undefined>>;

/** Where the user is. It lives in the address, so that Back and a bookmark work. */
export interface Place {
  readonly parts: readonly string[];
  readonly query: Query;
}

export const linkTo = (path: string, query: Query = {}): string => `#${withQuery(path, query)}`;

function readPlace(): Place {
  const [path = '', search] = location.hash.slice(1).split('?');
  const { token, ...query } = Object.fromEntries(new URLSearchParams(search));
  if (token !== undefined) {
    session.setToken(token);
    history.replaceState(null, '', linkTo(path, query));
  }
  return { parts: path.split('/').filter(Boolean), query };
}

export function usePlace(): Place {
  const [place, setPlace] = useState(readPlace);
  useEffect(() => {
    const follow = (): void => setPlace(readPlace());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return place;
}
