import type { Member } from '../folder/members.js';
import { notesOf } from '../folder/notes.js';
import type { Pass } from '../format.js';
import { type LedgerFile, ledgerFile } from '../ledger-file.js';
import { passesOver } from '../open-content.js';
import type { LedgerFileOptions } from '../options.js';
import { statementFormat } from './format.js';
import { statementReaders } from './readers.js';
import type { Statement } from './statement.js';

/** The statement files of a folder or a zip, as one. */
export function severalStatements(
  source: string,
  members: readonly [Member, ...Member[]],
  options: LedgerFileOptions,
): LedgerFile {
  async function statements({ findings, signal }: Pass): Promise<Statement[]> {
    const found: (readonly Statement[])[] = [];
    for (const { ledger, content } of members) {
      const pass = passesOver(content)(signal);
      found.push((await statementReaders.get(ledger)?.(pass)) ?? []);
      for (const finding of pass.findings.list()) findings.add(finding);
    }
    return found.flat();
  }

  const [first] = members;
  const layouts = members.flatMap(({ layout }) => layout ?? []);
  const layout = layouts[0] && { ...layouts[0], notes: notesOf(members) };
  const format = statementFormat(first.ledger.format, statements, options);
  return ledgerFile({ ...format, ...(layout && { layout: async () => layout }) }, (signal) => ({
    ...passesOver(first.content)(signal),
    name: source,
  }));
}
