export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** `Array.isArray`, without making the items `any`. */
export const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);
