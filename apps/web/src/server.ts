import type { Trouble } from './answers.js';

export const SIGNED_OUT = 'crossledger-signed-out';

export class Failure extends Error implements Trouble {
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}

export interface Answer<T> {
  readonly data: T;
  readonly total?: number;
  readonly leftOut?: Readonly<Record<string, number>>;
}

/** The token lasts as long as the tab. The name is only a label for the history. */
export const session = {
  token: (): string => sessionStorage.getItem('token') ?? '',
  setToken: (token: string): void => sessionStorage.setItem('token', token),
  author: (): string | undefined => localStorage.getItem('author')?.trim() || undefined,
  setAuthor: (name: string): void => localStorage.setItem('author', name),
};

export function withQuery(
  path: string,
  query: Readonly<Record<string, string | number | boolean | undefined>>,
): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined || value === '' ? [] : [[name, String(value)]],
  );
  return pairs.length === 0 ? path : `${path}?${new URLSearchParams(pairs)}`;
}

async function send(path: string, method: string, body?: BodyInit, type = 'application/json'): Promise<Response> {
  const headers = { authorization: `Bearer ${session.token()}`, 'content-type': type };
  const response = await fetch(`/api/v1${path}`, { method, body, headers }).catch(() => {
    throw new Failure(
      'The server cannot be reached.',
      'Check that "crossledger serve" is still running, and try again.',
    );
  });
  if (response.ok) return response;
  if (response.status === 401) dispatchEvent(new Event(SIGNED_OUT));
  const { detail = `The server answered with status ${response.status}.`, hint } = await response
    .json()
    .catch(() => ({}));
  throw new Failure(detail, hint);
}

export const get = async <T>(path: string): Promise<Answer<T>> => (await send(path, 'GET')).json();
export const post = async <T>(path: string, body: object = {}): Promise<Answer<T>> =>
  (await send(path, 'POST', JSON.stringify(body))).json();

export async function upload(file: File): Promise<{ readonly id: string; readonly name: string }> {
  return (
    await (await send(withQuery('/uploads', { name: file.name }), 'POST', file, 'application/octet-stream')).json()
  ).data;
}

export function saveAs(name: string, content: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function download(path: string, name: string): Promise<void> {
  saveAs(name, await (await send(path, 'GET')).blob());
}
