import { textOf, type XmlElement } from '@crossledger/wire';
import type { Findings } from '../findings.js';

/** Lithuania's names come first, then Romania's. */
const NUMBER = ['PartNumber', 'SegmentIndex'];
const COUNT = ['NumberOfParts', 'TotalSegmentsInsequence', 'TotalSegmentsInSequence'];

/** Each part of a split export has control totals of its own, so only its header tells that it is not whole. */
export function reportPart(root: XmlElement, findings: Findings): void {
  const [number, count] = [NUMBER, COUNT].map((names) =>
    names.map((name) => textOf(root, 'Header', name)).find(Boolean),
  );
  if (!(Number(number) > 1 || Number(count) > 1)) return;
  const message = `The file is part ${number ?? '?'} of ${count ?? '?'} of a split export, so it does not hold all of the books.`;
  findings.add({ code: 'partial-file', message });
}
