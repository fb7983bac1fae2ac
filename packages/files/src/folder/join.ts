import { Findings } from '../findings.js';
import { type LedgerFile, ledgerFile } from '../ledger-file.js';
import { passesOver } from '../open-content.js';
import type { LedgerFileOptions } from '../options.js';
import { badFile, quoted } from '../refusals.js';
import { severalStatements } from '../statements/several.js';
import { joinBooks } from './books.js';
import { type Joining, joinedFormat } from './joined-format.js';
import { checkSameBooks } from './master-data.js';
import type { Member } from './members.js';
import { inOrderOfTime, type Signal, type Surveyed, survey } from './survey.js';
import { joinTrialBalances } from './trial-balances.js';

const isStatement = ({ ledger }: Member): boolean => ledger.capabilities.isStatement === true;
const isTrialBalance = ({ ledger }: Member): boolean => ledger.capabilities.holdsOnly === 'balances';

function refuseMix(source: string, members: readonly Member[]): void {
  const [statement, books] = [members.find(isStatement), members.find((member) => !isStatement(member))];
  if (statement === undefined || books === undefined) return;
  throw badFile(
    `${source} mixes bank statements, such as ${quoted(statement.name)}, with books, such as ${quoted(books.name)}.`,
    'Give the statements a folder of their own.',
  );
}

async function joining(files: readonly Surveyed[], findings: Findings, signal: Signal): Promise<Joining> {
  return files.every(isTrialBalance) ? joinTrialBalances(files, findings) : joinBooks(files, findings, signal);
}

/** Reads every file once, and makes one ledger of them. `unused` has the trial balances that lie beside journals. */
export async function joinFiles(
  source: string,
  members: readonly Member[],
  options: LedgerFileOptions,
): Promise<{ ledger: LedgerFile; used: readonly Member[]; unused: readonly Member[] }> {
  refuseMix(source, members);
  const [statement, ...more] = members.filter(isStatement);
  if (statement) return { ledger: severalStatements(source, [statement, ...more], options), used: members, unused: [] };
  const { signal } = options;
  const surveyed: Surveyed[] = [];
  for (const member of members) surveyed.push(await survey(member, signal));
  checkSameBooks(source, surveyed);

  const findings = new Findings();
  const unused = surveyed.every(isTrialBalance) ? [] : surveyed.filter(isTrialBalance);
  for (const { name } of unused) {
    const message = `${quoted(name)} holds only balances, and is neither added to the journals nor compared with them. Reconcile the two to compare them.`;
    findings.add({ code: 'balances-left-out', message });
  }
  const used = inOrderOfTime(surveyed.filter((file) => !unused.includes(file)));
  const [first, ...others] = used;
  if (first === undefined) throw new Error('There are no files to join.');
  const joined = await joining(used, findings, signal);
  const format = joinedFormat(source, [first, ...others], joined, findings.list());
  return { ledger: ledgerFile(format, passesOver(first.content)), used, unused };
}
