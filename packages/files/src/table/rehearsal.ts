import { CrossledgerError } from '@crossledger/core';
import { Findings } from '../findings.js';
import type { Pass } from '../format.js';
import { option } from '../refusals.js';
import type { Conventions } from './conventions.js';
import { PLUS_IS_ASSUMED } from './habits.js';
import { NaturalSigns } from './natural-signs.js';
import type { Postings } from './postings.js';
import { type Table, TableReader } from './table-reader.js';

const USUAL_SIDES = `Plus is read as each account's usual side, since only then do the journals balance; ${option('plus', 'debit or credit')} gives it one side throughout.`;

async function readThrough(
  pass: Pass,
  table: Table,
  conventions: Conventions,
): Promise<{ readonly postings: Postings; readonly signs: NaturalSigns }> {
  const reader = new TableReader({ ...pass, findings: new Findings() }, table, conventions, false);
  const signs = new NaturalSigns();
  for await (const line of reader.lines())
    for (const postings of reader.groups.take(line)) if (conventions.isSignAssumed) signs.add(postings);
  signs.end();
  return { postings: reader.postings, signs };
}

/** Settles what only the postings themselves show: their currency, and whether plus is each account's usual side. */
export async function rehearse(pass: Pass, table: Table, surveyed: Conventions): Promise<Conventions> {
  if (!surveyed.needsRehearsal) return surveyed;
  const { postings, signs } = await readThrough(pass, table, surveyed);
  const [currency, other] = postings.currencies;
  const conventions = { ...surveyed, currency: other === undefined ? currency : undefined, needsRehearsal: false };
  const refusal = signs.refusal(pass.name);
  if (refusal === undefined) return conventions;

  const accountSigns = signs.proven(postings.accountNames);
  if (accountSigns === undefined) throw refusal;
  const notes = conventions.notes.map((note) => (note === PLUS_IS_ASSUMED ? USUAL_SIDES : note));
  const natural = { ...conventions, accountSigns, notes };
  // The signs come from a sample, and must hold for every journal.
  if (!(await readThrough(pass, table, natural)).signs.allBalance) throw refusal;
  return natural;
}

/** Leaves a fault to the reading of the journals, so that the layout of a faulty table can still be shown. */
export async function rehearsed<T extends { readonly table: Table; readonly conventions: Conventions }>(
  pass: Pass,
  reading: T,
): Promise<T> {
  try {
    return { ...reading, conventions: await rehearse(pass, reading.table, reading.conventions) };
  } catch (error) {
    if (error instanceof CrossledgerError && error.code === 'bad-file') return reading;
    throw error;
  }
}
