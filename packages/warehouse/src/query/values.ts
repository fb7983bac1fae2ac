import {
  type DuckDBType,
  DuckDBTypeId,
  type DuckDBValueConverter,
  type Json,
  JsonDuckDBValueConverter,
} from '@duckdb/node-api';

export type ResultType = 'text' | 'number' | 'decimal' | 'date' | 'other';

const { BIGINT, UBIGINT, HUGEINT, UHUGEINT, DECIMAL, DATE, VARCHAR, TINYINT, DOUBLE } = DuckDBTypeId;

export function resultType({ typeId }: DuckDBType): ResultType {
  if ((typeId >= TINYINT && typeId <= DOUBLE) || typeId === HUGEINT || typeId === UHUGEINT) return 'number';
  return typeId === DECIMAL ? 'decimal' : typeId === DATE ? 'date' : typeId === VARCHAR ? 'text' : 'other';
}

/** Decimals become exact strings without padding past two places, and counts become numbers while those are exact. */
export const toJson: DuckDBValueConverter<Json> = (value, type, converter) => {
  if (value === null) return null;
  const { typeId } = type;
  if (typeId === DECIMAL)
    return String(value)
      .replace(/(?<=\.\d\d\d*?)0+$/, '')
      .replace(/^(-?)\./, '$10.');
  const isBig = typeId === BIGINT || typeId === UBIGINT || typeId === HUGEINT || typeId === UHUGEINT;
  return isBig && Number.isSafeInteger(Number(value))
    ? Number(value)
    : JsonDuckDBValueConverter(value, type, converter);
};
