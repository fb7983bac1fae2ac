import { createMockNetvisor, createMockTwinfield } from '@crossledger/mock';
import { createNetvisor } from '@crossledger/netvisor';
import { createTwinfield } from '@crossledger/twinfield';
import { expect, it } from 'vitest';
import { ndjson } from '../packages/files/src/json/formats.js';
import { ledgerFile } from '../packages/files/src/ledger-file.js';
import { saft } from '../packages/files/src/saft/read.js';
import { sie4 } from '../packages/files/src/sie/read.js';
import { xaf32, xaf40 } from '../packages/files/src/xaf/formats.js';
import { xaf20 } from '../packages/files/src/xaf2/read.js';

const ledgers = {
  Twinfield: createTwinfield(createMockTwinfield().credentials).capabilities,
  Netvisor: createNetvisor(createMockNetvisor().credentials).capabilities,
  ...Object.fromEntries(
    Object.entries({
      'XAF 2.0': xaf20,
      'XAF 3': xaf32,
      'XAF 4.0': xaf40,
      'SAF-T': saft,
      'SIE 4': sie4,
      JSON: ndjson,
    }).map(([name, format]) => [name, ledgerFile(format).capabilities]),
  ),
};

function table(title, note, listOf) {
  const columns = Object.entries(ledgers).filter(([, capabilities]) => listOf(capabilities).length > 0);
  const names = new Set(columns.flatMap(([, capabilities]) => listOf(capabilities)));
  const rows = [
    ['', ...columns.map(([name]) => name)],
    ['---', ...columns.map(() => ':-:')],
    ...[...names].map((name) => [`\`${name}\``, ...columns.map(([, one]) => (listOf(one).includes(name) ? '✓' : ''))]),
  ];
  return [`## ${title}`, note, rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n')];
}

it("keeps the manual's capability tables true to the code", async () => {
  const page = [
    '# Capabilities',
    'What each ledger declares in `capabilities`. A test makes this page from the code: `npm test -- scripts/capabilities -u` renews it. A CSV or XLSX file holds what its columns do.',
    ...table('Reads', 'Every ledger also gives its company and its journals.', ({ read }) => read),
    ...table('Writes', 'Files are read-only.', ({ write }) => write),
    ...table(
      'Holds',
      'Beside date, account and amount. Posting warns of what the target cannot hold, and reconciling leaves it out.',
      ({ holds }) => holds,
    ),
    ...table(
      'Filters journals at the source',
      'The adapter applies any other filter itself, after a wider read.',
      ({ filters }) => filters.journals,
    ),
    ...table(
      'Filters balances at the source',
      "Under any other filter, balances are sums of the lines and not the system's own figures.",
      ({ filters }) => filters.balances,
    ),
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot('../docs/capabilities.md');
});
