import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Overview } from '../answers.js';
import { month } from '../locale.js';
import { Choice, Field } from '../parts/controls.js';
import type { Query } from '../place.js';

const SHOWN = [
  ['', 'All differences'],
  ['open', 'Not explained'],
  ['suggested', 'Suggestions'],
  ['unmatched', 'Unmatched'],
  ['new', 'New since last run'],
  ['decided', 'Decided'],
  ['matched', 'Matched groups'],
  ['all', 'Everything'],
] as const;
const ORDERS = [
  ['', 'Largest first'],
  ['date', 'Oldest first'],
  ['latest', 'Newest first'],
  ['cause', 'By cause'],
] as const;

export function Filters({
  overview,
  query,
  onChange,
}: {
  readonly overview: Overview;
  readonly query: Query;
  onChange(change: Query): void;
}): JSX.Element {
  const [search, setSearch] = useState(query.search ?? '');
  useEffect(() => setSearch(query.search ?? ''), [query.search]);
  useEffect(() => {
    const timer = search === (query.search ?? '') ? undefined : setTimeout(() => onChange({ search }), 250);
    return () => clearTimeout(timer);
  }, [search]);
  const chip = (name: string, text: string | undefined): JSX.Element | null =>
    text ? (
      <button
        type="button"
        class="chip"
        aria-label={`Remove the filter on ${text}`}
        onClick={() => onChange({ [name]: undefined })}
      >
        {text} ×
      </button>
    ) : null;
  return (
    <div class="row filters">
      <Field
        id="search"
        type="search"
        label="Search"
        placeholder="Text, number, account or amount"
        value={search}
        onChange={setSearch}
      />
      <Choice label="Show" value={query.show} options={SHOWN} onChange={(show) => onChange({ show })} />
      <Choice
        label="Cause"
        value={query.kind}
        options={[['', 'Any'], ...overview.causes.map(({ kind, label }) => [kind, label] as const)]}
        onChange={(kind) => onChange({ kind })}
      />
      <Choice label="Order" value={query.sort} options={ORDERS} onChange={(sort) => onChange({ sort })} />
      {chip('account', query.account && `Account ${query.account}`)}
      {chip('month', query.month && /^\d{4}-(0[1-9]|1[0-2])$/.test(query.month) ? month(query.month) : query.month)}
    </div>
  );
}
