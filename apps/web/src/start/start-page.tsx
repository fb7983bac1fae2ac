import type { Side } from '@crossledger/reconcile';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Overview, RunInfo } from '../answers.js';
import { useAction, useLoaded } from '../loading.js';
import { Check, Field } from '../parts/controls.js';
import { Pending, Problem } from '../parts/states.js';
import { post, session } from '../server.js';
import { AccountsCard, Codes } from './accounts-card.js';
import { MappingEditor } from './mapping-editor.js';
import { mappingOf, type Rule, type RunRequest, rulesOf, type Source } from './request.js';
import { SidePicker } from './side-picker.js';

interface Draft {
  readonly request: RunRequest;
  readonly names: Readonly<Record<Side, string>>;
}

interface Connection {
  readonly name: string;
  readonly syncedAt?: string;
}

const BLANK: Draft = { request: {}, names: { left: '', right: '' } };
const LAST = 'last-request';

function Form({
  start,
  connections,
}: {
  readonly start: Draft;
  readonly connections: readonly Connection[];
}): JSX.Element {
  const [{ request, names }, setDraft] = useState(start);
  const [rules, setRules] = useState<readonly Rule[]>(rulesOf(start.request.mapping));
  const action = useAction();
  const change = (part: RunRequest): void => setDraft((old) => ({ ...old, request: { ...old.request, ...part } }));
  const choose =
    (side: Side) =>
    (source: Source | undefined, name: string): void =>
      setDraft((old) => ({ request: { ...old.request, [side]: source }, names: { ...old.names, [side]: name } }));
  const days = (text: string): number | undefined => (/^\d+$/.test(text) ? Number(text) : undefined);
  const run = async (): Promise<void> => {
    const whole = {
      ...request,
      tolerance: request.tolerance?.replace(',', '.'),
      toleranceTotal: request.toleranceTotal?.replace(',', '.'),
      mapping: mappingOf(rules),
    };
    sessionStorage.setItem(LAST, JSON.stringify({ request: whole, names }));
    const { data } = await post<RunInfo>('/reconciliations', { ...whole, author: session.author() });
    location.hash = `/runs/${data.id}`;
  };
  const choices = connections.map(({ name }) => name);
  const hasCopy = connections.some(
    ({ name, syncedAt }) => syncedAt && (name === request.left || name === request.right),
  );
  const isReady = request.left !== undefined && request.right !== undefined;
  return (
    <>
      <div class="pair">
        <SidePicker
          title="Left books"
          help="The ones that you trust, or the old system."
          source={request.left}
          name={names.left}
          connections={choices}
          onChange={choose('left')}
          onOther={choose('right')}
        />
        <SidePicker
          title="Right books"
          help="The ones to check, or the new system."
          source={request.right}
          name={names.right}
          connections={choices}
          onChange={choose('right')}
          onOther={choose('left')}
        />
      </div>
      <section class="card">
        <h2>Range and tolerances</h2>
        <div class="row">
          <Field
            type="date"
            label="From"
            value={request.from}
            onChange={(from) => change({ from: from || undefined })}
          />
          <Field type="date" label="To" value={request.to} onChange={(to) => change({ to: to || undefined })} />
          <Field
            label="Tolerate an amount of"
            placeholder="0"
            value={request.tolerance}
            onChange={(text) => change({ tolerance: text || undefined })}
          />
          <Field
            label="At most in all"
            placeholder="no limit"
            value={request.toleranceTotal}
            onChange={(text) => change({ toleranceTotal: text || undefined })}
          />
          <Field
            label="Tolerate days"
            placeholder="0"
            value={request.dateTolerance?.toString()}
            onChange={(text) => change({ dateTolerance: days(text) })}
          />
          <Field
            label="Pair within days"
            placeholder="5"
            value={request.window?.toString()}
            onChange={(text) => change({ window: days(text) })}
          />
          <Codes
            label="Equity accounts for a closing"
            placeholder="by their names"
            codes={request.equity}
            onChange={(equity) => change({ equity })}
          />
        </div>
        {request.from && (
          <Check
            label="Also compare the balances brought forward"
            checked={request.broughtForward}
            onChange={(broughtForward) => change({ broughtForward, movementsOnly: undefined })}
          />
        )}
        <Check
          label="Compare only the movements, without opening balances"
          checked={request.movementsOnly}
          onChange={(movementsOnly) => change({ movementsOnly, broughtForward: undefined })}
        />
        {(['left', 'right'] as const).map((side) => (
          <Check
            key={side}
            label={`Take the stated tax out of the ${side} side's amounts`}
            checked={request.gross === side}
            onChange={(isGross) => change({ gross: isGross ? side : undefined })}
          />
        ))}
        <Check
          label="Accept a file that misses its own totals"
          checked={request.ignoreFindings}
          onChange={(ignoreFindings) => change({ ignoreFindings })}
        />
        {(hasCopy || request.cached) && (
          <Check
            label="Read connections from their local copy"
            checked={request.cached}
            onChange={(cached) => change({ cached })}
          />
        )}
      </section>
      <AccountsCard request={request} onChange={change} />
      <MappingEditor request={request} rules={rules} onChange={setRules} />
      <Problem trouble={action.trouble} />
      <div class="row">
        <button
          type="button"
          class="primary large"
          disabled={!isReady || action.isBusy}
          onClick={() => action.run(run)}
        >
          Compare the books
        </button>
        {!isReady && <span class="quiet">Choose both sides first.</span>}
      </div>
    </>
  );
}

/** `like` is a run to start from, or `last` for what was asked last in this tab. */
export function StartPage({ like }: { readonly like: string | undefined }): JSX.Element {
  const connections = useLoaded<Connection[]>('/connections');
  const isRerun = like !== undefined && like !== 'last';
  const earlier = useLoaded<Overview>(isRerun ? `/reconciliations/${like}/overview` : undefined);
  const known = connections.answer?.data;
  const overview = earlier.answer?.data;
  let start: Draft | undefined = isRerun
    ? undefined
    : JSON.parse((like && sessionStorage.getItem(LAST)) || JSON.stringify(BLANK));
  if (overview) {
    const names = { left: overview.left.name, right: overview.right.name };
    // A run from the command line or a schedule has no request, but its connections are known by name.
    const named = (name: string): string | undefined => known?.find((one) => one.name === name)?.name;
    const asked = typeof overview.request === 'object' ? overview.request : undefined;
    start = { names, request: { left: named(names.left), right: named(names.right), ...asked } };
  }
  return (
    <>
      <div class="title">
        <h1>New run</h1>
      </div>
      {known && start ? (
        <Form start={start} connections={known} />
      ) : (
        <Pending loaded={known ? earlier : connections} what="the form" />
      )}
    </>
  );
}
