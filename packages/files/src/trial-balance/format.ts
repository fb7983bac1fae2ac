import { CrossledgerError } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Format, Pass } from '../format.js';
import type { Content } from '../input/content.js';
import type { LedgerFileOptions } from '../options.js';
import { badFile } from '../refusals.js';
import { passOver } from '../table/find-table.js';
import { tableFormat } from '../table/format.js';
import { currencyOf } from './currency.js';
import { type FoundTable, findTrialBalance } from './find.js';
import { readTrialBalance } from './read.js';
import { BALANCE_ROLES } from './roles.js';

/** The last guard: a table in which the reader of lines finds a dated journal is no trial balance. */
async function givesJournals(content: Content, options: LedgerFileOptions): Promise<boolean> {
  try {
    const format = await tableFormat(content, options);
    for await (const { journals } of format.read(passOver(content, options))) if (journals.length > 0) return true;
    return false;
  } catch (error) {
    if (error instanceof CrossledgerError && error.code === 'bad-file') return false;
    throw error;
  }
}

function formatOf(
  { table, separator, sheet }: FoundTable,
  opening: Pass,
  options: LedgerFileOptions,
): Omit<Format, 'name'> {
  const { accounts, stated, findings, layout } = readTrialBalance(opening.name, table, options);
  const company = compact({ currency: currencyOf(table, layout.columns) });
  return {
    holds: [],
    holdsOnly: 'balances',
    hasOpeningBalances: stated.opening !== undefined,
    statesBalances: true,
    layout: async () => compact({ separator, sheet, ...layout }),
    async *read(pass) {
      for (const finding of [...opening.findings.list(), ...findings]) pass.findings.add(finding);
      yield { journals: [], company };
      return {
        company,
        accounts,
        parties: [],
        dimensions: [],
        periods: [],
        daybooks: [],
        taxCodes: [],
        openingBalances: stated.opening?.map((balance) => compact({ ...balance, date: stated.from })),
        statedBalances: stated,
      };
    },
  };
}

/** A CSV or XLSX file as a trial balance, if it is one. It is read whole here, since only all its rows can tell. */
export async function trialBalanceFormat(content: Content, options: LedgerFileOptions): Promise<Format | undefined> {
  const pass = passOver(content, options);
  const found = await findTrialBalance(content, options, pass);
  const namedRole = BALANCE_ROLES.find((role) => options.columns?.[role]);
  if (found === undefined && namedRole !== undefined) {
    throw badFile(
      `${content.name} is no trial balance with the columns that are named, such as ${namedRole}.`,
      'Check their headers, and name the accounts with --column account=HEADER. A trial balance has no dated rows.',
    );
  }
  if (found === undefined || (namedRole === undefined && (await givesJournals(content, options)))) return undefined;
  return { name: 'workbook' in content ? content.workbook.format : 'csv', ...formatOf(found, pass, options) };
}
