/** Drops the fields that are `undefined`: in the model, a missing value is absent. */
export function compact<T extends object>(value: T): T {
  const result: Partial<T> = {};
  for (const key in value) if (value[key] !== undefined) result[key] = value[key];
  // Only fields that the type allows to be undefined are gone.
  return result as T;
}
