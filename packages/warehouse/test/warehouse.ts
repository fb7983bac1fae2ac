import { onTestFinished } from 'vitest';
import { collect, scratchFolder } from '#fixtures/support';
import { openWarehouse } from '../src/index.js';

export function newWarehouse(folder = scratchFolder()) {
  const warehouse = openWarehouse(folder);
  onTestFinished(() => warehouse.close());
  return {
    ...warehouse,
    folder,
    rows: (sql, options?) => warehouse.query(sql, (query) => collect(query.rows()), options),
  };
}

export const entry = (id, amount = '10.00', more = {}) => ({
  id,
  date: '2025-03-10',
  lines: [
    { account: '4100', amount },
    { account: '1100', amount: `-${amount}` },
  ],
  ...more,
});
