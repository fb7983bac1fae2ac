import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { createMarker, journalContent, liftMarker, markerKey, withMarker } from './marker.js';

const draft = {
  date: '2026-03-10',
  lines: [
    { account: '1300', amount: '1.00' },
    { account: '8000', amount: '-1.00' },
  ],
};

it('derives the marker as documented, so that books posted earlier stay recognised', () => {
  // SHA-256 of "abc" starts ba 78 16 bf 8f 01 cf ea 41 41 40 de; each byte modulo 32 picks a letter.
  expect(createHash('sha256').update('abc').digest('hex')).toMatch(/^ba7816bf8f01cfea414140de/);
  expect(createMarker('abc', 'abc')).toBe('CL1-trpzf1fa110y-trpzf1');
  expect(journalContent(draft)).toBe(
    '["journal","2026-03-10","","","","",""]\n["1300","1.00","","","","","",""]\n["8000","-1.00","","","","","",""]',
  );
});

it('ignores the order of the lines and the status, but not a cent', () => {
  expect(journalContent({ ...draft, status: 'final', lines: draft.lines.toReversed() })).toBe(journalContent(draft));
  expect(journalContent({ ...draft, lines: [{ account: '1300', amount: '1.01' }, draft.lines[1]] })).not.toBe(
    journalContent(draft),
  );
});

it('lifts a marker from the start of a text only, in any letter case', () => {
  const marker = createMarker('key', 'content');
  expect(liftMarker(withMarker(marker, 'Rent'))).toEqual({ marker, text: 'Rent' });
  expect(liftMarker(marker.toUpperCase())).toEqual({ marker });
  expect(liftMarker(`See ${marker}`)).toEqual({ text: `See ${marker}` });
});

it('lets a marker stand for the key that made it', () => {
  expect(markerKey(createMarker('key', 'content'))).toBe(markerKey('key'));
});
