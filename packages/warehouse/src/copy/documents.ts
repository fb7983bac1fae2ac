// A sync wrote these from typed values. Only their outline is checked, since a schema would slow every read of a copy.
import type { Journal } from '@crossledger/core';
import { fieldOf } from '@crossledger/core/adapter';
import { storageError } from '../duckdb.js';
import type { Lists } from './manifest.js';

function isJournal(value: unknown): value is Journal {
  return typeof fieldOf(value, 'id') === 'string' && Array.isArray(fieldOf(value, 'lines'));
}

function isLists(value: unknown): value is Lists {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function parseDocument<T>(copy: string, text: string, fits: (value: unknown) => value is T): T {
  try {
    const value: unknown = JSON.parse(text);
    if (fits(value)) return value;
    throw new Error('A stored document is damaged');
  } catch (error) {
    throw storageError(copy, error);
  }
}

/** A row of the table `documents`. */
export const parseJournal = (copy: string, text: string): Journal => parseDocument(copy, text, isJournal);

/** The content of `lists.json`. */
export const parseLists = (copy: string, text: string): Lists => parseDocument(copy, text, isLists);
