import { quoted } from '../refusals.js';
import { groupBy } from './group-by.js';
import { remembered } from './remembered.js';

export interface Coded {
  readonly code: string;
  readonly name?: string;
}

const IBAN_IN_GROUPS = /^[A-Z]{2}\d\d(?: [A-Z\d]{4}){2,7}(?: [A-Z\d]{1,3})?$/;
/** The last step of a path such as `6100 Premises:6110 Rent`, after the mark that leads to it. */
const LAST_STEP = /^.*(:|\s[>»/\\–-]\s)\s*(\d[\d.-]+)\s+(?:[-–—·]\s+)?(\p{L}[^:]*)$/su;
/** A colon with a blank only after it starts a remark, not a sub-account. */
const PATH_MARK = /\S:\S|\s[:>»]\s/;
const YEAR = /^(19|20)\d\d$/;

/** Whatever stands before the name in `80 - Verkoop` or `Bank - ING`. Daybooks are read so, and ids depend on it. */
export const leadingCode = remembered((text): Coded => {
  if (/^\d{1,3}[\s,]\d{3}$/.test(text)) return { code: text.replace(/[\s,]/, '') };
  const [, code, name] =
    /^([A-Z]{0,3}\d\d[\w.-]*):?\s+(?:[-–—:]\s+)?(.+)$/s.exec(text) ?? /^(\S+)\s+[-–—]\s+(.+)$/s.exec(text) ?? [];
  // Spreadsheets give the code 8000 back as 8000.0.
  return code === undefined ? { code: text.replace(/^(\d+)[.,]0$/, '$1') } : { code, name };
});

/** The sub-account, where the name after a code is a path that ends in another code. */
export function deepestAccount(parent: Coded): Coded {
  const path = parent.name ?? '';
  const [, mark, code, name] = LAST_STEP.exec(path) ?? [];
  if (code === undefined) return parent;
  const isOfTheFamily = code.length >= parent.code.length && code[0] === parent.code[0] && !YEAR.test(code);
  const isPath = mark === ':' && PATH_MARK.test(path) && code.length >= parent.code.length;
  return isPath || isOfTheFamily ? { code, name } : parent;
}

/** The account in a cell. `Bank - Savings` is one name: a code has a digit, or is in capitals. */
export const accountIn = remembered((text): Coded => {
  if (IBAN_IN_GROUPS.test(text)) return { code: text.replaceAll(' ', '') };
  const leading = leadingCode(text);
  if (leading.name === undefined) return leading;
  const isCode = /\d/.test(leading.code) || !/\p{Ll}/u.test(leading.code);
  return isCode ? deepestAccount(leading) : { code: text };
});

const nameKey = ({ name = '' }: Coded): string => name.toLowerCase().replace(/: .*/s, '');
const isNumbered = ({ code }: Coded): boolean => /^\d/.test(code);

/** Finds the texts whose first word only looks like a code, because the file uses it with several names. */
export class CodeSurvey {
  readonly #read: (text: string) => Coded;
  readonly #texts = new Map<string, Coded>();

  constructor(read: (text: string) => Coded) {
    this.#read = read;
  }

  add(text: string): void {
    if (text !== '' && !this.#texts.has(text)) this.#texts.set(text, this.#read(text));
  }

  /** The named texts of each code that has several names. A name that is cut short is the same name. */
  #clashes(): [string, Coded][][] {
    const named = [...this.#texts].filter(([, { name }]) => name !== undefined);
    return [...groupBy(named, ([, { code }]) => code).values()].filter((texts) => {
      const names = texts.map(([, coded]) => nameKey(coded)).sort((a, b) => b.length - a.length);
      const hasPath = names.some((name) => PATH_MARK.test(name));
      return names.some((name) => (hasPath ? name !== names[0] : !names[0]?.startsWith(name)));
    });
  }

  /** The texts that must be read whole. A numbered account that merely has two names stays one, and gets a note. */
  wholeTexts(notes: string[] = []): string[] {
    const all = [...this.#texts.values()];
    const isChartOfNames = all.filter(isNumbered).length * 2 <= all.length;
    return this.#clashes().flatMap((texts) => {
      const isOwnName = ([, coded]: [string, Coded]): boolean =>
        isChartOfNames ||
        !isNumbered(coded) ||
        coded.code.length < 2 ||
        /^\d/.test(coded.name ?? '') ||
        PATH_MARK.test(coded.name ?? '');
      const [first, second] = texts.filter((one) => !isOwnName(one));
      if (first && second)
        notes.push(`${quoted(first[0])} and ${quoted(second[0])} are read as one account, ${first[1].code}.`);
      return texts.filter(isOwnName).map(([text]) => text);
    });
  }
}
