import type { Payment } from '../statement.js';
import { accountCode, isIban, joinTexts, meaningful, passesMod97, referenceIn, tidy } from '../texts.js';

export type Details = Omit<Payment, 'amount' | 'foreign'>;

const LINE_WIDTH = 65;
const NUMBERED = /^\d{3}([?>~<^@])\d\d/;
/** This bank has the other party's account in subfield 10, and the holder's own in 31. */
const TRIODOS = '000>';
const SEPA_KEY = /(EREF|KREF|MREF|CRED|DEBT|COAM|OAMT|SVWZ|ABWA|ABWE|IBAN|BIC|PURP)\+/;
const SLASHED_KEY =
  /\/(EREF|PREF|MARF|CSID|CNTP|REMI|PURP|ULT[CDB]|RTRN|TRTP|TRCD|IBAN|BBAN|BIC|NAME|ORDP|BENM|ADDR|ISDT|ID|ACCW|CDTRREFTP|CDTRREF|CD|ISSR|OCMT|CHGS|EXCH|NRTX|SVCL|IREF|ROC|RFB)\//;
const LABEL = /\b(IBAN|BIC|NAAM|OMSCHRIJVING|KENMERK|MACHTIGING|INCASSANT):/i;

/** The text after each key. What comes before the first is under the empty key. */
function keyed(text: string, key: RegExp): Map<string, string> {
  const [start = '', ...parts] = text.split(key);
  const values = new Map([['', start]]);
  for (let at = 0; at < parts.length; at += 2) {
    const name = parts[at]?.toUpperCase() ?? '';
    if (!values.has(name)) values.set(name, parts[at + 1] ?? '');
  }
  return values;
}

/** The German form, also used in Austria and Poland: `166?00GUTSCHRIFT?20EREF+1?21SVWZ+Rechnung 7?32Name`. */
function numbered(text: string, separator: string): Details {
  const parts = text.split(separator).slice(1);
  const within = (numbers: RegExp): string =>
    parts.flatMap((part) => (numbers.test(part) ? [part.slice(2)] : [])).join('');
  const purpose = keyed(within(/^(2\d|6[0-3])/), SEPA_KEY);
  const remitted = joinTexts([purpose.get(''), purpose.get('SVWZ')]);
  return {
    reference: referenceIn(remitted),
    endToEndId: meaningful(purpose.get('EREF')),
    otherReference: meaningful(purpose.get('KREF')),
    text: remitted ?? tidy(within(/^00/)),
    partyName: tidy(within(/^3[23]/)),
    partyAccount: accountCode(within(/^38/) || within(text.startsWith(TRIODOS) ? /^10/ : /^31/) || purpose.get('IBAN')),
  };
}

/** The Dutch form, which follows SWIFT's code words: `/EREF/1//CNTP/IBAN/BIC/Name/Town//REMI/USTD//Factuur 7/`. */
function slashed(text: string): Details {
  const values = keyed(text, SLASHED_KEY);
  const value = (key: string): string | undefined => tidy(values.get(key)?.replace(/[/\s]{1,9}$/, ''));
  const [account, , name] = values.get('CNTP')?.split('/') ?? [];
  const structured = /^STRD\/\w*\/(.+)/.exec(value('REMI') ?? '')?.[1];
  const remitted = structured ? undefined : value('REMI')?.replace(/^USTD\/*/, '');
  return {
    reference: meaningful(structured ?? value('CDTRREF')) ?? referenceIn(remitted),
    endToEndId: meaningful(value('EREF') ?? value('ROC')),
    otherReference: meaningful(value('PREF') ?? value('RFB')),
    text: joinTexts([value(''), remitted]) ?? value('TRTP'),
    partyName: tidy(name) ?? value('NAME') ?? value('ORDP') ?? value('BENM'),
    partyAccount: accountCode(account || value('IBAN') || value('BBAN')),
  };
}

/** Free text is kept whole, and searched for what it labels. */
export function freeDetails(text: string | undefined): Details {
  const labelled = keyed(text ?? '', LABEL);
  const iban = text
    ?.split(/[\s:]/)
    .find((word) => /^[A-Z\d]+$/.test(word) && !word.startsWith('RF') && isIban(word) && passesMod97(word));
  return {
    reference: referenceIn(text),
    endToEndId: meaningful(labelled.get('KENMERK')?.trim().split(' ')[0]),
    text: tidy(text),
    partyName: tidy(labelled.get('NAAM')),
    partyAccount: iban,
  };
}

/** What the lines of `:86:` say about a payment. */
export function detailsOf(lines: readonly string[]): Details {
  const unbroken = lines.join('').trim();
  const separator = NUMBERED.exec(unbroken)?.[1];
  if (separator !== undefined) return numbered(unbroken, separator);
  if (SLASHED_KEY.exec(unbroken)?.index === 0 || /\/(REMI|EREF|NAME)\//.test(unbroken)) return slashed(unbroken);
  // A full line is broken wherever it ends, also inside a word.
  return freeDetails(lines.map((line) => (line.length === LINE_WIDTH ? line : `${line} `)).join(''));
}
