import type { Generated } from 'kysely';

export type OutboxStatus = 'pending' | 'sending' | 'unknown' | 'posted' | 'refused' | 'dropped';

/** Times are milliseconds since 1970. */
export interface Tables {
  crossledger_format: { version: number };
  tokens: { name: string; value: string };
  leases: { name: string; owner: string; expires_at: number };
  /** When each scheduled job last ran. */
  ticks: { name: string; done_at: number };
  requests: { id: Generated<number>; at: number; connection: string; event: string };
  runs: { seq: Generated<number>; id: string; pair: string; at: number; author: string; summary: string; body: string };
  decisions: {
    seq: Generated<number>;
    pair: string;
    batch: string;
    at: number;
    author: string;
    undoes: string | null;
    body: string;
  };
  outbox: {
    id: Generated<number>;
    connection: string;
    books: string;
    kind: 'journal' | 'invoice';
    /** The key as the marker has it, since two spellings of a key can stand for one entry. */
    digest: string;
    key: string;
    draft: string;
    content: string;
    status: OutboxStatus;
    attempts: number;
    next_at: number;
    /** Until then, the ERP may hold this entry without showing it. */
    doubt_until: number;
    sender: string | null;
    booked: string | null;
    result: string | null;
    created_at: number;
    updated_at: number;
  };
}
