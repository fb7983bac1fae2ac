import { CrossledgerError } from '@crossledger/core';
import { XmlReader } from '@crossledger/wire';
import type { Format } from './format.js';
import { json, ndjson } from './json/formats.js';
import { badFile, EXPORT_AGAIN, quoted, USE_A_KNOWN_FORMAT } from './refusals.js';
import { xaf31, xaf32 } from './xaf/formats.js';
import { xafVersion } from './xaf/version.js';
import { xmlRoot } from './xml-root.js';

const FORMATS: readonly Format[] = [xaf31, xaf32, ndjson, json];

function formatNotRead(head: string): string | undefined {
  const version = xafVersion(head);
  if (version !== undefined) return `an XAF ${version} audit file`;
  const root = xmlRoot(head)?.name;
  if (root === 'AuditFile') return 'a SAF-T file';
  return root === 'Sie' || root === 'SieEntry' || /^\s*#FLAGGA\b/.test(head) ? 'a SIE file' : undefined;
}

/** The format of a file that starts with `head`. Extensions vary too much to go by. */
export function detectFormat(name: string, head: string): Format {
  const format = FORMATS.find((candidate) => candidate.recognises(head));
  if (format !== undefined) return format;

  if (head.trim() === '') {
    throw badFile(`${name} is empty.`, 'Export it again. An export of no journals is empty too: check its range.');
  }
  const known = formatNotRead(head);
  if (known !== undefined) {
    throw new CrossledgerError('unsupported', `${name} is ${known}, which Crossledger does not read.`, {
      hint: USE_A_KNOWN_FORMAT,
    });
  }
  if (/^\s*(<!doctype html|<html)/i.test(head))
    throw badFile(`${name} is a web page, not a ledger file.`, EXPORT_AGAIN);
  const root = xmlRoot(head);
  if (root === undefined && head.trimStart().startsWith('<')) {
    // The parser names what stands in the way: a DTD, a broken tag or an early end.
    const reader = new XmlReader({ name, kind: 'file' }, { select: () => 'skip' });
    reader.write(head);
    reader.end();
  }
  const start = root ? `its root element is <${root.name}>` : `it starts with ${quoted(head.trimStart())}`;
  throw badFile(`${name} is not a ledger file that Crossledger knows: ${start}.`, USE_A_KNOWN_FORMAT);
}
