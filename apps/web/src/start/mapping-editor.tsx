import type { DraftRule, Mapping } from '@crossledger/reconcile';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useAction } from '../loading.js';
import { counted } from '../locale.js';
import { Check, Field, FileButton, Head, Wide } from '../parts/controls.js';
import { Problem, Waiting } from '../parts/states.js';
import { get, post, saveAs, upload } from '../server.js';
import { idleRules, KINDS, mappingOf, type Rule, type RunRequest, rulesOf } from './request.js';

const MOST_SHOWN = 200;

function RuleRow({ rule, onChange }: { readonly rule: Rule; onChange(rule: Rule): void }): JSX.Element {
  const { kind, from, fromName, to = '', toName, whenDimension, basis, conflict } = rule;
  return (
    <tr>
      <td>
        <select
          aria-label="Type"
          value={kind}
          onChange={({ currentTarget }) => onChange({ ...rule, kind: KINDS[currentTarget.selectedIndex]?.[0] ?? kind })}
        >
          {KINDS.map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
      </td>
      <td>
        <input
          aria-label="Left code"
          value={from}
          onInput={({ currentTarget }) => onChange({ kind, to, whenDimension, from: currentTarget.value })}
        />{' '}
        <span class="quiet">{fromName}</span>
      </td>
      <td>
        {kind === 'accounts' && (
          <input
            aria-label={`Dimension for ${from}`}
            value={whenDimension ?? ''}
            onInput={({ currentTarget }) =>
              onChange({ kind, from, fromName, to, toName, whenDimension: currentTarget.value })
            }
          />
        )}
      </td>
      <td>
        <input
          aria-label={`Right code for ${from}`}
          value={to}
          onInput={({ currentTarget }) => onChange({ kind, from, fromName, whenDimension, to: currentTarget.value })}
        />{' '}
        <span class="quiet">{toName}</span>
      </td>
      <td class="quiet">{conflict ? <mark>Conflict: {conflict} If that is no miscoding, enter it.</mark> : basis}</td>
    </tr>
  );
}

export function MappingEditor({
  request,
  rules,
  onChange,
}: {
  readonly request: RunRequest;
  readonly rules: readonly Rule[];
  onChange(rules: readonly Rule[]): void;
}): JSX.Element {
  const { left, right, from, to, cached } = request;
  const action = useAction();
  const [search, setSearch] = useState('');
  const [showsSame, setShowsSame] = useState(false);
  // What a person has entered stays; the draft only adds to it.
  const draft = async (): Promise<void> => {
    const { data } = await post<DraftRule[]>('/mapping-drafts', { left, right, from, to, cached });
    const known = new Set(rules.map((rule) => `${rule.kind} ${rule.from}`));
    onChange([...rules, ...data.filter((rule) => !known.has(`${rule.kind} ${rule.from}`))]);
  };
  const load = async (file: File): Promise<void> =>
    onChange(rulesOf((await get<Mapping>(`/uploads/${(await upload(file)).id}/mapping`)).data));
  const idle = idleRules(rules);
  const shown = [...rules.entries()].filter(
    ([, rule]) =>
      (showsSame || !idle.has(rule)) &&
      [rule.from, rule.fromName, rule.whenDimension, rule.to].join(' ').toLowerCase().includes(search.toLowerCase()),
  );
  return (
    <section class="card">
      <h2>Mapping</h2>
      <p class="quiet">
        Only needed where the two sides use other codes. A left code can be a range such as 4000..4999, and a right code
        can be the word ignore. An account can have several rules, and a rule can hold for one dimension only, such as
        cost-centre:NORTH.
      </p>
      <div class="row">
        <button type="button" disabled={!left || !right || action.isBusy} onClick={() => action.run(draft)}>
          Draft from the books
        </button>
        <FileButton label="Load a mapping" onFile={(file) => action.run(() => load(file))} />
        <button type="button" onClick={() => onChange([{ kind: 'accounts', from: '' }, ...rules])}>
          Add a rule
        </button>
        {rules.length > 0 && (
          <button
            type="button"
            onClick={() => saveAs('mapping.json', new Blob([JSON.stringify(mappingOf(rules) ?? {}, undefined, 2)]))}
          >
            Save to a file
          </button>
        )}
        {rules.length > 0 && (
          <button type="button" onClick={() => onChange([])}>
            Clear
          </button>
        )}
      </div>
      {action.isBusy && <Waiting>Reading…</Waiting>}
      <Problem trouble={action.trouble} />
      {rules.length > 0 && (
        <div class="row">
          <Field type="search" label="Find a code" value={search} onChange={setSearch} />
          {idle.size > 0 && (
            <Check
              label={`Also what stays the same (${counted(idle.size, 'code')})`}
              checked={showsSame}
              onChange={setShowsSame}
            />
          )}
        </div>
      )}
      {shown.length > 0 && (
        <Wide label="Rules">
          <table class="rules">
            <Head columns={['Type', 'Left', 'Only with dimension', 'Right', 'Drafted from']} />
            <tbody>
              {shown.slice(0, MOST_SHOWN).map(([i, rule]) => (
                <RuleRow key={i} rule={rule} onChange={(changed) => onChange(rules.with(i, changed))} />
              ))}
            </tbody>
          </table>
        </Wide>
      )}
      {shown.length > MOST_SHOWN && (
        <p class="quiet">These are the first of {counted(shown.length, 'rule')}. Find the others by their code.</p>
      )}
    </section>
  );
}
