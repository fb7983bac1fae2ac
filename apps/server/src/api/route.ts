import type { Problem } from '@crossledger/core';
import type { z } from 'zod';

export interface Call<Query = unknown, Body = unknown> {
  /** A part of the path, by its name. */
  param(name: string): string;
  readonly query: Query;
  readonly body: Body;
  readonly request: Request;
}

export interface Reply {
  readonly status?: number;
  readonly data: unknown;
  /** Beside `data`, such as `nextCursor`. */
  readonly more?: object;
  readonly headers?: Readonly<Record<string, string>>;
}

/** A route says what it needs, and the middleware does the rest. Handlers know only the current model. */
export interface Route<Query = unknown, Body = unknown> {
  readonly method: 'get' | 'post' | 'patch';
  /** With parts such as `{name}`. */
  readonly path: string;
  readonly summary: string;
  readonly query?: z.ZodType<Query>;
  /** Of a PATCH: what the result must be. */
  readonly body?: z.ZodType<Body>;
  readonly largestBody?: number;
  /** Headers that are required. */
  readonly headers?: readonly string[];
  /** Of `data`, or of each item of a list. */
  readonly response?: z.ZodType;
  readonly isList?: boolean;
  readonly status?: number;
  /** Where the request or the answer is a file and not JSON. */
  readonly file?: 'request' | 'response';
  /** What older versions convert the body and the data as. */
  readonly takes?: string;
  readonly gives?: string;
  /** Fills in what is missing from a body that has not been checked yet. `*` stands for each item of a list. */
  defaults?(call: Call): Promise<Readonly<Record<string, unknown>>>;
  /** Faults across fields and against the ledger. It also sees bodies with other faults, so that all come at once. */
  rules?(call: Call, valid: Body | undefined): Promise<readonly Problem[]>;
  /** The resource as it is now, which gives its ETag and is what a PATCH changes. */
  current?(call: Call): Promise<object>;
  handle(call: Call<Query, Body>): Promise<Reply | Response>;
}

/** Ties a handler's types to its schemas. */
export const route = <Query, Body>(definition: Route<Query, Body>): Route => definition;

export interface Converter {
  /** From the older form to the current one. */
  up(old: unknown): unknown;
  down(current: unknown): unknown;
}

export interface ApiVersion {
  readonly name: string;
  /** By what a route takes or gives. The current version has none. */
  readonly converters: Readonly<Record<string, Converter>>;
}

export interface Exchange extends Call {
  readonly route: Route;
  readonly version: ApiVersion;
}

export type Next = (exchange: Exchange) => Promise<Reply | Response>;
export type Middleware = (exchange: Exchange, next: Next) => Promise<Reply | Response>;

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
