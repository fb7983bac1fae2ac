import type { Finding, Journal } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Format, MasterData } from '../format.js';
import { checkJournalCount } from '../journal-ids.js';
import { quoted } from '../refusals.js';
import type { TableLayout } from '../table/layout.js';
import { counts, type Mark, originalOf } from './marks.js';
import { joinMasterData, sharedFields } from './master-data.js';
import { notesOf } from './notes.js';
import { markedJournals, type Surveyed } from './survey.js';

const BATCH = 50;

/** How files make one ledger. Their marks say which journals count. */
export interface Joining extends Pick<MasterData, 'openingBalances' | 'statedBalances'> {
  /** Oldest first. */
  readonly files: readonly Surveyed[];
}

/** The journals whose id an earlier one has, with their new ids. Those become posting keys: never change their form. */
function newIds(source: string, files: readonly Surveyed[]): Map<Mark, string> {
  const taken = new Set<string>();
  const renamed = new Map<Mark, string>();
  for (const mark of files.flatMap(({ marks }) => marks.filter(counts))) {
    let { id } = mark;
    for (let tries = 1; taken.has(id); tries++) id = `${mark.id}@${mark.date}${tries > 1 ? `#${tries}` : ''}`;
    if (id !== mark.id) renamed.set(mark, id);
    checkJournalCount(source, taken.add(id).size);
  }
  return renamed;
}

function findingsIn({ name, summary, marks, hasAllParts }: Surveyed, idOf: (mark: Mark) => string): Finding[] {
  const own = summary.findings.filter(({ code }) => !(hasAllParts && code === 'partial-file'));
  const named = new Set(own.map(({ journal }) => journal));
  const ids = new Map(marks.filter(({ id }) => named.has(id)).map((mark) => [mark.id, idOf(originalOf(mark))]));
  return own.map((finding) =>
    compact({ ...finding, message: `${quoted(name)}: ${finding.message}`, journal: ids.get(finding.journal ?? '') }),
  );
}

/** The first table's layout, with what was assumed in any of them. */
function layoutOf(files: readonly Surveyed[]): TableLayout | undefined {
  const layouts = files.flatMap(({ layout }) => layout ?? []);
  return layouts[0] && { ...layouts[0], notes: notesOf(files) };
}

/** `read` has the files as they were read, and `findings` what joining them has shown. */
export function joinedFormat(
  source: string,
  read: readonly [Surveyed, ...Surveyed[]],
  { files, openingBalances, statedBalances }: Joining,
  findings: readonly Finding[],
): Format {
  const renamed = newIds(source, files);
  const idOf = (mark: Mark): string => renamed.get(mark) ?? mark.id;
  const all = [...findings, ...read.flatMap((file) => findingsIn(file, idOf))];
  const masterData = compact({ ...joinMasterData(files), openingBalances, statedBalances });
  const layout = layoutOf(read);
  const { format, capabilities } = read[0].ledger;
  return {
    name: format,
    holds: sharedFields(files),
    holdsOnly: capabilities.holdsOnly,
    hasOpeningBalances: openingBalances !== undefined && read.some(({ ledger }) => ledger.openingBalances),
    statesBalances: statedBalances !== undefined,
    ...(layout && { layout: async () => layout }),
    async *read(pass) {
      yield { journals: [], company: masterData.company };
      for (const file of files.filter(({ marks }) => marks.some(counts))) {
        const journals: Journal[] = [];
        for await (const [journal, mark] of markedJournals(file, pass.signal)) {
          if (counts(mark)) journals.push(renamed.has(mark) ? { ...journal, id: idOf(mark) } : journal);
          if (journals.length === BATCH) yield { journals: journals.splice(0) };
        }
        yield { journals };
      }
      for (const finding of all) pass.findings.add(finding);
      return masterData;
    },
  };
}
