import { XmlReader } from '@crossledger/wire';
import type { Format, MarkedFormat } from './format.js';
import type { Content } from './input/content.js';
import { notRead } from './input/signatures.js';
import { json, ndjson } from './json/formats.js';
import { namedFormat } from './named-formats.js';
import type { LedgerFileOptions } from './options.js';
import { badFile, EXPORT_AGAIN, USE_A_KNOWN_FORMAT } from './refusals.js';
import { saft } from './saft/read.js';
import { isSie } from './sie/encoding.js';
import { sieFormat } from './sie/formats.js';
import { markedStatement } from './statements/detect.js';
import { xaf31, xaf32, xaf40 } from './xaf/formats.js';
import { xafVersion } from './xaf/version.js';
import { xaf20 } from './xaf2/read.js';
import { xmlRoot } from './xml/root.js';

const FORMATS: readonly MarkedFormat[] = [xaf20, xaf31, xaf32, xaf40, saft, ndjson, json];

/** It shares its root element with XAF, and would pass for an audit file without journals. */
function refuseCashRegister(name: string, head: string): void {
  const root = xmlRoot(head);
  if (root?.name.toLowerCase() !== 'auditfile') return;
  const hasNamespace = Object.values(root.attributes).some((value) => /CashRegister/i.test(value));
  if (hasNamespace || /[<:]cashregister>/.test(head)) {
    throw notRead(name, 'a SAF-T Cash Register file', 'Export SAF-T Financial from the accounting system.');
  }
}

function refuseMarkup(name: string, head: string): void {
  const version = xafVersion(head);
  if (version !== undefined) throw notRead(name, `an XAF ${version} audit file`, 'Export it as XAF 3.2 or 4.0.');
  const root = xmlRoot(head)?.name;
  if (root === 'Sie' || root === 'SieEntry') throw notRead(name, 'a SIE 5 file', 'Export it as SIE 4.');
  if (root !== undefined) {
    throw badFile(
      `${name} is not a ledger file that Crossledger knows: its root element is <${root}>.`,
      USE_A_KNOWN_FORMAT,
    );
  }
  // The parser names what stands in the way: a DTD, a broken tag or an early end.
  const reader = new XmlReader({ name, kind: 'file' }, { select: () => 'skip' });
  reader.write(head);
  reader.end();
  throw badFile(`${name} is broken XML.`, EXPORT_AGAIN);
}

/** The format of a file, by how it starts. Extensions vary too much to go by. */
export async function detectFormat(content: Content, options: LedgerFileOptions): Promise<Format> {
  if ('head' in content) {
    const { name, head } = content;
    if (head.trim() === '') {
      throw badFile(`${name} is empty.`, 'Export it again. An export of no journals is empty too: check its range.');
    }
    if (isSie(head)) return sieFormat(content, options.signal);
    refuseCashRegister(name, head);
    const format = FORMATS.find((candidate) => candidate.recognises(head)) ?? (await markedStatement(head, options));
    if (format !== undefined) return format;
    if (xmlRoot(head)?.name === 'comptabilite') return (await import('./fec/xml.js')).xmlFec;
    if (head.trimStart().startsWith('<')) refuseMarkup(name, head);
  }
  const named = await namedFormat(content, options);
  if (named !== undefined) return named;
  const statement = await (await import('./statements/table/find.js')).bankTableFormat(content, options);
  if (statement !== undefined) return statement;
  const trialBalance = await (await import('./trial-balance/format.js')).trialBalanceFormat(content, options);
  return trialBalance ?? (await import('./table/format.js')).tableFormat(content, options);
}
