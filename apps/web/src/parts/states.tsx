import type { Verdict } from '@crossledger/reconcile';
import type { ComponentChildren, JSX } from 'preact';
import type { Trouble } from '../answers.js';
import type { Loaded } from '../loading.js';

export function Problem({
  trouble,
  retry,
}: {
  readonly trouble?: Trouble;
  readonly retry?: () => void;
}): JSX.Element | null {
  if (trouble === undefined) return null;
  return (
    <div class="notice bad" role="alert">
      <strong>{trouble.message}</strong> {trouble.hint}{' '}
      {retry && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}

export function Waiting({ children }: { readonly children: ComponentChildren }): JSX.Element {
  return (
    <p class="waiting" role="status">
      {children}
    </p>
  );
}

/** What to show until something has loaded. */
export function Pending({ loaded, what }: { readonly loaded: Loaded<unknown>; readonly what: string }): JSX.Element {
  return loaded.trouble ? (
    <Problem trouble={loaded.trouble} retry={loaded.reload} />
  ) : (
    <Waiting>Loading {what}…</Waiting>
  );
}

export function Empty({
  title,
  children,
}: {
  readonly title: string;
  readonly children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="empty">
      <strong>{title}</strong>
      <p>{children}</p>
    </div>
  );
}

/** An empty range is no fault, and nothing to be glad about either. */
export function toneOf(verdict: Verdict | undefined): 'good' | 'warn' | 'neutral' {
  if (verdict === 'empty') return 'neutral';
  return verdict === 'agree' || verdict === 'agree-within-tolerance' ? 'good' : 'warn';
}
