import { codeSchema, parseInput } from '@crossledger/core/adapter';
import { z } from 'zod';
import type { Registry } from '../connections/registry.js';

const code = codeSchema.optional();
const trade = z.strictObject({
  daybook: code,
  account: code,
  controlAccount: code,
  taxCode: code,
  paymentTermDays: z.int().min(0).max(3650).optional(),
});
const defaultsSchema = z.strictObject({
  daybook: code,
  status: z.enum(['provisional', 'final']).optional(),
  country: z.string().optional(),
  sales: trade.optional(),
  purchase: trade.optional(),
});

/** A connection's `defaults` in the config. */
export function connectionDefaults(registry: Registry, name: string): z.output<typeof defaultsSchema> {
  return parseInput(
    defaultsSchema,
    registry.settings(name).defaults ?? {},
    `The defaults of connection "${name}" are wrong`,
    'invalid-config',
  );
}
