import { defineConnector } from '@crossledger/core/adapter';
import { z } from 'zod';
import { createNetvisor } from './netvisor.js';
import { checkOptions } from './options.js';

// Only what tells the books apart is checked here. The rest is checked when the connection is opened.
const optionsSchema = z.looseObject({
  organisationId: z.string().optional(),
  /** A name that sets these books apart from others at the same address. */
  organisation: z.string().optional(),
  environment: z.string().optional(),
  baseUrl: z.string().optional(),
  lineParties: z.boolean().optional(),
});

/** Connections of the type `netvisor`. */
export const netvisorConnector = defineConnector<z.output<typeof optionsSchema>>({
  type: 'netvisor',
  title: 'Netvisor',
  options: optionsSchema,
  booksId({ organisationId, baseUrl, environment, organisation }) {
    const server = baseUrl ?? (environment === 'test' ? environment : '');
    return [organisationId, server, ...(organisation ? [organisation] : [])];
  },
  readingId: ({ lineParties }) => (lineParties ? 'true' : ''),
  open: ({ organisation: _, ...options }, { onEvent }) => createNetvisor(checkOptions({ ...options, onEvent })),
});
