export interface Converter {
  /** From the older form to the current one. */
  up(old: unknown): unknown;
  down(current: unknown): unknown;
}

export interface ApiVersion {
  readonly name: string;
  /** By resource, such as `parties`. Handlers know only the current model. */
  readonly converters: Readonly<Record<string, Converter>>;
}

export const CURRENT: ApiVersion = { name: 'v1', converters: {} };

export const basePathOf = ({ name }: ApiVersion): string => `/api/${name}`;
