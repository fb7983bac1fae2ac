import { listFolder } from './input/folder.js';
import type { Input } from './input/input.js';
import { Unpacker } from './input/unpack.js';
import type { Memo, Opened } from './ledger-file.js';
import { openContent } from './open-content.js';
import type { LedgerFileOptions } from './options.js';

async function openUnpacked(source: string, unpacked: Unpacker, options: LedgerFileOptions): Promise<Opened> {
  const { files, passedOver } = unpacked;
  const [only, second] = files;
  if (only === undefined || second !== undefined)
    return (await import('./folder/open.js')).openSeveral(source, unpacked, options);
  const memo: Memo = {};
  const ledger = await openContent(only.content, options, memo);
  if (only.name === '') return { ledger, memo };
  return { ledger: { ...ledger, contents: { read: [{ name: only.name, format: ledger.format }], passedOver } }, memo };
}

export async function openInput(input: Input, options: LedgerFileOptions): Promise<Opened> {
  const unpacker = new Unpacker(options);
  await unpacker.add(input);
  return openUnpacked(input.name, unpacker, options);
}

export async function openFolder(path: string, options: LedgerFileOptions): Promise<Opened> {
  const { files, passedOver } = await listFolder(path, options.signal);
  const unpacker = new Unpacker(options);
  unpacker.passedOver.push(...passedOver);
  await unpacker.addAll(path, files);
  return openUnpacked(path, unpacker, options);
}
