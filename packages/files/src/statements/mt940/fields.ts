import { badFile, EXPORT_AGAIN } from '../../refusals.js';

/** A tag with its text, and the lines that go on with it. */
export interface Field {
  readonly tag: string;
  readonly lines: string[];
  readonly line: number;
}

const TAG = /^ *:(2[01]|25P?|28C?|6[02][FM]?|6[145]|86|NS|13D?|34F|90[CD]):(.*)$/;
/** The tags that can follow an entry's text. Any other, such as `:20:` in a time, is wrapped text. */
const AFTER_TEXT = /^(25P?|6[012].?|86|NS|90.)$/;
const BLOCK_END = /^-(?:\}|XXX\s*$|\s*$)/;
const START_OF_BLOCK = '{4:';

/** The fields of all messages, without SWIFT envelopes and the banks' own header lines. */
export function fieldsOf(name: string, text: string): Field[] {
  // The German BTX form has @@ for a line end. Transfers leave control characters around a message.
  const rows = text.split(/@@:25:/.test(text) ? /\r\n?|\n|@@/ : /\r\n?|\n/);
  const fields: Field[] = [];
  let current: Field | undefined;
  let envelope: number | undefined;
  let isAmongEntries = false;
  for (const [at, raw] of rows.entries()) {
    let row = raw.replace(/\p{Cc}/gu, (character) => (character === '\t' ? ' ' : '')).replace(/^\uFEFF/, '');
    if (!isAmongEntries && BLOCK_END.test(row)) [current, envelope] = [undefined, undefined];
    if (!isAmongEntries && row.includes(START_OF_BLOCK)) {
      [current, envelope] = [undefined, at + 1];
      row = row.slice(row.indexOf(START_OF_BLOCK) + START_OF_BLOCK.length);
    }
    const [, tag, rest = '']: readonly (string | undefined)[] =
      TAG.exec(isAmongEntries ? row : row.replace(/^-(?=:20:)/, '')) ?? [];
    if (tag === undefined || (isAmongEntries && current?.tag === '86' && !AFTER_TEXT.test(tag))) {
      if (row.trim() !== '') current?.lines.push(row);
      continue;
    }
    const closesBlock = /^6[245]/.test(tag) && /-?\}/.test(rest);
    current = { tag, lines: [closesBlock ? rest.replace(/-?\}.*/, '') : rest], line: at + 1 };
    fields.push(current);
    if (closesBlock) envelope = undefined;
    if (/^6[02]/.test(tag)) isAmongEntries = tag.startsWith('60');
  }
  if (envelope !== undefined && !isAmongEntries)
    throw badFile(`${name} is cut off: the message that starts on line ${envelope} has no end.`, EXPORT_AGAIN);
  return fields;
}
