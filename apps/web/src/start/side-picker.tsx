import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Inspection } from '../answers.js';
import { useAction } from '../loading.js';
import { counted, money } from '../locale.js';
import { Choice, Field, FileButton } from '../parts/controls.js';
import { Problem, Waiting } from '../parts/states.js';
import { post, upload } from '../server.js';
import { Columns } from './columns.js';
import type { FileOptions, Source } from './request.js';

interface Props {
  readonly title: string;
  readonly help: string;
  readonly source: Source | undefined;
  readonly name: string;
  readonly connections: readonly string[];
  onChange(source: Source | undefined, name: string): void;
  /** A second file that was dropped at the same time. */
  onOther(source: Source, name: string): void;
}

function UploadedFile({
  id,
  options,
  onChange,
}: {
  readonly id: string;
  readonly options: FileOptions;
  onChange(options: FileOptions): void;
}): JSX.Element {
  const [inspection, setInspection] = useState<Inspection>();
  useEffect(() => {
    let isCurrent = true;
    post<Inspection>(`/uploads/${id}/inspect`, options)
      .then(
        ({ data }) => data,
        (problem): Inspection => ({ problem, rows: [] }),
      )
      .then((found) => isCurrent && setInspection(found));
    return () => {
      isCurrent = false;
    };
  }, [id, JSON.stringify(options)]);
  if (inspection === undefined) return <Waiting>Reading the file…</Waiting>;

  const { format, totals, balancesOnly, isStatement, problem, rows } = inspection;
  // The server's hints name flags, for which this page has fields.
  const needs = (name: 'sheet' | 'entry'): boolean =>
    options[name] !== undefined || problem?.hint?.includes(`--${name}`) === true;
  return (
    <>
      {balancesOnly && <p class="notice good">Read as {format?.toUpperCase()}: balances without journals.</p>}
      {totals && isStatement && (
        <p class="notice good">
          Read as {format?.toUpperCase()}: a bank statement of {counted(totals.journals, 'entry', 'entries')}, with{' '}
          {money(totals.debit)} in and {money(totals.credit)} out.
        </p>
      )}
      {totals && !balancesOnly && !isStatement && (
        <p class="notice good">
          Read as {format?.toUpperCase()}: {counted(totals.journals, 'journal')}, debit {money(totals.debit)} and credit{' '}
          {money(totals.credit)}.
        </p>
      )}
      <Problem
        trouble={
          problem && {
            message: problem.message,
            hint: problem.hint?.includes('--')
              ? rows.length > 0 || needs('sheet') || needs('entry')
                ? 'Settle it below.'
                : 'Choose another file.'
              : problem.hint,
          }
        }
      />
      {needs('sheet') && (
        <Field label="Sheet" value={options.sheet} onChange={(sheet) => onChange({ ...options, sheet })} />
      )}
      {needs('entry') && (
        <Field
          label="File in the archive"
          value={options.entry}
          onChange={(entry) => onChange({ ...options, entry })}
        />
      )}
      {rows.length > 0 && <Columns inspection={inspection} options={options} onChange={onChange} />}
    </>
  );
}

export function SidePicker({ title, help, source, name, connections, onChange, onOther }: Props): JSX.Element {
  const action = useAction();
  const [isOver, setIsOver] = useState(false);
  const send = (files: readonly File[]): void =>
    action.run(async () => {
      for (const [i, file] of files.slice(0, 2).entries())
        (i === 0 ? onChange : onOther)({ upload: (await upload(file)).id }, file.name);
    });
  const drag = (event: DragEvent): void => {
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    if (event.type === 'drop') send([...(event.dataTransfer?.files ?? [])]);
  };
  return (
    <section class="card" aria-label={title} onDragOver={drag} onDragLeave={drag} onDrop={drag}>
      <h2>{title}</h2>
      <p class="quiet">{help}</p>
      {typeof source === 'object' ? (
        <>
          <div class="title">
            <strong>{name}</strong>
            <button type="button" onClick={() => onChange(undefined, '')}>
              Remove
            </button>
          </div>
          <UploadedFile
            key={source.upload}
            id={source.upload}
            options={source.options ?? {}}
            onChange={(options) => onChange({ ...source, options }, name)}
          />
        </>
      ) : (
        <>
          <div class={isOver ? 'drop over' : 'drop'}>
            {action.isBusy ? (
              <Waiting>Sending the file…</Waiting>
            ) : (
              <p>
                Drop a file here, or <FileButton label="choose one" onFile={(file) => send([file])} />
              </p>
            )}
            <p class="quiet">
              XAF, SAF-T, SIE, FEC, DATEV, CSV, a workbook or a bank statement (CAMT, MT940, OFX), also zipped
            </p>
          </div>
          {connections.length > 0 && (
            <Choice
              label="Or a connection"
              value={source}
              options={[['', 'None'], ...connections.map((one) => [one, one] as const)]}
              onChange={(one) => onChange(one || undefined, one)}
            />
          )}
        </>
      )}
      <Problem trouble={action.trouble} />
    </section>
  );
}
