import type { Ledger } from '@crossledger/core';
import type { Format } from '../format.js';

/** How each opened statement file gives its statements. A folder joins those, since one file can be a mere page. */
export const statementReaders = new WeakMap<Ledger, Format['statements']>();
