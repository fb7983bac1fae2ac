import { resolve } from 'node:path';
import { defineConnector } from '@crossledger/core/adapter';
import { z } from 'zod';
import { openLedgerFile } from './open.js';

// The options that say how to read the file are checked when it is opened.
const optionsSchema = z.looseObject({ path: z.string('is required, as text') });

/** Connections of the type `file`. The path starts from the config's folder. */
export const fileConnector = defineConnector<z.output<typeof optionsSchema>>({
  type: 'file',
  options: optionsSchema,
  reopens: true,
  booksId: ({ path }) => [path, ''],
  async open({ path, ...options }, { folder, fileOptions, signal, warn }) {
    const file = await openLedgerFile(resolve(folder, path), { ...fileOptions, ...options, signal });
    for (const note of (await file.layout({ signal }))?.notes ?? []) warn(note);
    return file;
  },
});
