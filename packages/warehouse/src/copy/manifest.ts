import type {
  Account,
  Balance,
  Capabilities,
  Company,
  Daybook,
  Dimension,
  Finding,
  OpenItem,
  OpeningBalance,
  Party,
  Period,
  StatedBalances,
  TaxCode,
} from '@crossledger/core';
import { CrossledgerError } from '@crossledger/core';
import { fieldOf } from '@crossledger/core/adapter';
import { z } from 'zod';

export const FORMAT = 1;

const manifestSchema = z.object({
  format: z.literal(FORMAT),
  name: z.string(),
  /** When the source began to be read. */
  syncedAt: z.iso.datetime(),
  identity: z.string(),
  cursor: z.string().optional(),
  /** The files of each of the tables that hold journals. */
  parts: z.int().min(1).max(64),
  precision: z.tuple([z.int(), z.int()]).readonly(),
  journals: z.int(),
  lines: z.int(),
  company: z.custom<Company>(),
  capabilities: z.custom<Capabilities>(),
  /** The lists have `stated_balances`. */
  statesBalances: z.boolean().optional(),
});

/** `manifest.json`: what one version of a copy is. */
export type Manifest = z.output<typeof manifestSchema>;

/** `lists.json`: all but the journals, in the neutral model. A list that the source does not offer is absent. */
export interface Lists {
  readonly accounts?: readonly Account[];
  readonly parties?: readonly Party[];
  readonly dimensions?: readonly Dimension[];
  readonly periods?: readonly Period[];
  readonly daybooks?: readonly Daybook[];
  readonly tax_codes?: readonly TaxCode[];
  readonly opening_balances?: readonly OpeningBalance[];
  readonly balances?: readonly Balance[];
  readonly stated_balances?: StatedBalances;
  readonly open_items?: readonly OpenItem[];
  readonly findings?: readonly Finding[];
}

export function parseManifest(text: string, name: string): Manifest {
  const value: unknown = JSON.parse(text);
  if (Number(fieldOf(value, 'format')) > FORMAT) {
    throw new CrossledgerError('unsupported', `The copy of ${name} was made by a later Crossledger.`, {
      hint: 'Upgrade Crossledger.',
    });
  }
  return manifestSchema.parse(value);
}
