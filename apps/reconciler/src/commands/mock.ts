import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { CrossledgerError } from '@crossledger/core';
import { sampleJournals } from '@crossledger/mock';
import { json, lines } from '@crossledger/reports/internal/text';
import { CONFIG_VERSION } from '@crossledger/service/config/config';
import { openSource } from '@crossledger/service/connections/source';
import { z } from 'zod';
import type { CommandContext, ExitCode } from '../io.js';
import { SAMPLE_YEAR, type ServingOptions, serveBothErps } from '../mock/both-erps.js';
import { masterDataOf } from '../mock/master-data.js';
import { writeWholeFile } from '../output.js';

interface MockOptions extends ServingOptions {
  readonly writeConfig?: string;
  readonly masterData?: string;
}

const loopback = z.string().regex(/^http:\/\/127\.0\.0\.1:\d+$/);
const mockConfigSchema = z.object({
  connections: z.record(z.string(), z.union([z.object({ loginUrl: loopback }), z.object({ baseUrl: loopback })])),
});

/** A real config can hold the only copy of a refresh token, so only an earlier mock's config is replaced. */
async function refuseRealConfig({ cwd }: CommandContext, file: string): Promise<void> {
  const text = await readFile(resolve(cwd, file), 'utf8').catch(() => '');
  if (text.trim() === '') return;
  try {
    mockConfigSchema.parse(JSON.parse(text));
  } catch {
    throw new CrossledgerError(
      'invalid-input',
      `${file} exists and is not a config for the mock, so it was left alone.`,
      {
        hint: 'Give --write-config another file name.',
      },
    );
  }
}

export async function mock(
  context: CommandContext,
  { writeConfig, masterData, ...serving }: MockOptions,
): Promise<ExitCode> {
  const { signal } = context;
  if (writeConfig !== undefined) await refuseRealConfig(context, writeConfig);
  const books =
    masterData === undefined
      ? { journals: sampleJournals(SAMPLE_YEAR) }
      : await masterDataOf((await openSource(context, masterData)).ledger, signal);

  const { url, twinfield, netvisor, close } = await serveBothErps(books, serving);
  try {
    const connections = { twinfield: { type: 'twinfield', ...twinfield }, netvisor: { type: 'netvisor', ...netvisor } };
    const config = json({ version: CONFIG_VERSION, connections });
    if (writeConfig === undefined) context.stdout.write(config);
    else await writeWholeFile(context, writeConfig, [config]);
    context.stderr.write(
      lines([
        `Mock Twinfield and Netvisor are listening on ${url} until Ctrl-C. Their books are in memory.`,
        ...(writeConfig === undefined ? [] : [`Try: crossledger reconcile twinfield netvisor --config ${writeConfig}`]),
      ]),
    );
    if (!signal.aborted) await once(signal, 'abort');
    return 0;
  } finally {
    await close();
  }
}
