import { CrossledgerError } from '@crossledger/core';
import { noLedgerIn, type Unpacker } from '../input/unpack.js';
import type { FolderContents, Opened } from '../ledger-file.js';
import type { LedgerFileOptions } from '../options.js';
import { joinXafParts } from '../xaf/parts.js';
import { settleConventions } from './conventions.js';
import { joinFiles } from './join.js';
import { tryFiles } from './members.js';

/** Opens what has come out of a folder or a zip as one ledger. */
export async function openSeveral(source: string, unpacked: Unpacker, options: LedgerFileOptions): Promise<Opened> {
  const tried = await tryFiles(joinXafParts(unpacked.files), options);
  const passedOver = [...unpacked.passedOver, ...tried.passedOver];
  const [only, second] = tried.attempts;
  if (only === undefined) throw noLedgerIn(source, passedOver);
  if (second === undefined) {
    const { name, outcome, memo } = only;
    if (outcome instanceof CrossledgerError) throw outcome;
    return { ledger: { ...outcome, contents: { read: [{ name, format: outcome.format }], passedOver } }, memo };
  }

  const members = await settleConventions(tried.attempts, options);
  const { ledger, used, unused } = await joinFiles(source, members, options);
  const contents: FolderContents = {
    read: used.map((member) => ({ name: member.name, format: member.ledger.format })),
    passedOver: [...passedOver, ...unused.map(({ name }) => ({ name, reason: 'balances beside journals' }))],
  };
  return { ledger: { ...ledger, contents } };
}
