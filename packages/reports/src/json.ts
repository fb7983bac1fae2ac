import { fieldOf } from '@crossledger/core/adapter';
import type { Report } from '@crossledger/reconcile';
import { headlineOf, overallVerdict } from './verdict.js';

const BATCH = 500;

/** A report can outgrow the longest string, so its long lists are written in parts, with an item on each line. */
function* pieces(value: unknown, depth: number): Generator<string> {
  const indent = '  '.repeat(depth);
  if (typeof value !== 'object' || value === null) {
    yield JSON.stringify(value);
  } else if (Array.isArray(value)) {
    yield '[';
    for (let at = 0; at < value.length; at += BATCH) {
      const items = value.slice(at, at + BATCH).map((item) => JSON.stringify(item));
      yield `${at > 0 ? ',' : ''}\n${indent}  ${items.join(`,\n${indent}  `)}`;
    }
    yield value.length > 0 ? `\n${indent}]` : ']';
  } else {
    let pending = '{';
    let isEmpty = true;
    for (const key of Object.keys(value)) {
      const item = fieldOf(value, key);
      if (item === undefined) continue;
      pending += `${isEmpty ? '' : ','}\n${indent}  ${JSON.stringify(key)}: `;
      isEmpty = false;
      if (depth >= 2) pending += JSON.stringify(item);
      if (depth >= 2 && pending.length < 65_536) continue;
      yield pending;
      pending = '';
      if (depth < 2) yield* pieces(item, depth + 1);
    }
    yield pending + (isEmpty ? '}' : `\n${indent}}`);
  }
}

/** One report as it is; several under `comparisons`. */
export function* reportJson(reports: readonly Report[]): Generator<string> {
  const agrees = reports.every((report) => report.agrees);
  if (reports.length > 1)
    yield `{ "version": 1, "verdict": "${overallVerdict(reports)}", "agrees": ${agrees}, "comparisons": [`;
  for (const [i, report] of reports.entries()) {
    if (i > 0) yield ', ';
    const { version, verdict, agrees, gap, ...rest } = report;
    yield* pieces({ version, verdict, agrees, headline: headlineOf(report), gap, ...rest }, 0);
  }
  yield reports.length > 1 ? '] }\n' : '\n';
}
