import type { FolderContents } from '@crossledger/files';
import { table } from '@crossledger/reports/internal/text';

function section(title: string, rows: string[][]): string[] {
  return rows.length === 0 ? [] : [title, ...table('ll', rows), ''];
}

/** Which files of a folder or a zip were read, and which were not. */
export function contentsSummary({ read, passedOver }: FolderContents): string[] {
  const used = read.map(({ name, format }) => [name, format]);
  const unused = passedOver.map(({ name, reason }) => [name, reason]);
  return [...section('Files read', used), ...section('Passed over', unused)];
}
