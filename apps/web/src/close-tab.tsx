import type { Journal } from '@crossledger/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Overview } from './answers.js';
import { useAction, useLoaded } from './loading.js';
import { counted, whole } from './locale.js';
import { Check, Field } from './parts/controls.js';
import { Pending, Problem } from './parts/states.js';
import { download, saveAs, withQuery } from './server.js';

const LEFT_OUT: Readonly<Record<string, string>> = {
  unbalanced: 'Entries that do not balance, until you name a suspense account',
  'several-accounts': 'Entries on a group of accounts, where only you can tell which one to correct',
  'year-end': 'Journals that may close or open a year, which must not be reversed or repeated',
  cancels: 'Entries whose corrections would undo each other, and so change no balance',
  timing: 'Cut-off differences, which the next range evens out',
  balance: 'Balances and open items that no single entry explains',
  'opening-balance': 'Opening balances, which belong to the year before',
};

export function CloseTab({ id, overview }: { readonly id: string; readonly overview: Overview }): JSX.Element {
  const [suspenseAccount, setSuspenseAccount] = useState('');
  const [skipExplained, setSkipExplained] = useState(false);
  const loaded = useLoaded<Journal[]>(
    withQuery(`/reconciliations/${id}/corrections`, { suspenseAccount: suspenseAccount.trim(), skipExplained }),
  );
  const action = useAction();
  const { data: journals, leftOut = {} } = loaded.answer ?? {};
  const report = (format: string): void =>
    action.run(() => download(`/reconciliations/${id}/report?format=${format}`, `reconciliation.${format}`));
  const saveCorrections = (): void =>
    saveAs('corrections.ndjson', new Blob(journals?.map((journal) => `${JSON.stringify(journal)}\n`)));
  return (
    <div class="pair">
      <section class="card">
        <h2>Reports</h2>
        <p>Both hold the sources, the settings, every difference, and your decisions and notes.</p>
        {overview.open.count > 0 && (
          <p class="notice">
            Not explained yet:{' '}
            <a href={`#/runs/${id}/review?show=open`}>{counted(overview.open.count, 'difference')}</a>.
          </p>
        )}
        <Problem trouble={action.trouble} />
        <div class="row">
          <button type="button" class="primary" disabled={action.isBusy} onClick={() => report('xlsx')}>
            Download the workpaper (XLSX)
          </button>
          <button type="button" disabled={action.isBusy} onClick={() => report('html')}>
            Download the report (HTML)
          </button>
        </div>
      </section>
      <section class="card">
        <h2>Correcting journals</h2>
        <p>
          Drafts that give {overview.right.name} the balances of {overview.left.name}. They carry no tax codes, so check
          them before you post.
        </p>
        <Field label="Suspense account" placeholder="optional" value={suspenseAccount} onChange={setSuspenseAccount} />
        <Check
          label="Leave out the differences that are explained"
          checked={skipExplained}
          onChange={setSkipExplained}
        />
        {journals === undefined && <Pending loaded={loaded} what="the drafts" />}
        {Object.entries(leftOut).map(([reason, count]) => (
          <p key={reason} class="notice">
            Left out. {LEFT_OUT[reason]}: {whole(count)}.
          </p>
        ))}
        {journals?.length === 0 && <p class="quiet">There is nothing to post.</p>}
        {journals && journals.length > 0 && (
          <>
            <button type="button" class="primary" onClick={saveCorrections}>
              Download {counted(journals.length, 'correction')}
            </button>
            <p>
              Then run <code>crossledger post corrections.ndjson CONNECTION</code>, without a mapping, and choose Run
              again. Posting the file twice books nothing twice.
            </p>
          </>
        )}
      </section>
    </div>
  );
}
