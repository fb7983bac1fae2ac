import { knownHeader } from '../table/roles.js';
import { type DateOrder, monthNumber, type Span, spanIn } from './dates.js';
import { anyOf, oneOf, plainWords, type Side } from './words.js';

/**
 * What a column of amounts calls itself. `balance` and `plain` (as in "Debit" or "Amount") leave it to the other
 * columns what they are. `sheet` and `result` are the two halves into which an extended trial balance sorts its accounts.
 */
export type FigureKind =
  'opening' | 'movement' | 'yearToDate' | 'closing' | 'balance' | 'plain' | 'sheet' | 'result' | 'comparative';

export interface FigureHeader {
  readonly kind: FigureKind;
  readonly side?: Side;
  readonly span?: Span;
  /** Of a month or a numbered period that is named without its year. */
  readonly month?: number;
  readonly isPeriodNumber?: boolean;
  /** It covers one month, however long the report's range is. */
  readonly isOneMonth?: boolean;
}

/** What a column without amounts is. A `number` may be the account's, a voucher's or the row's. */
export type Label =
  'code' | 'number' | 'account' | 'name' | 'type' | 'period' | 'year' | 'dimension' | 'accountDate' | 'journal';

const ACCOUNT = [
  'accounts?|acct?|a c|g ?l(?: account| acct)?|(?:general )?ledger(?: account)?|nominal(?: account| ledger)?|main account',
  'grootboek(?: ?rek(?:ening)?)?|grtboekrek|rek(?:ening)?|gb|tilin?|kirjanpitotili|(?:sach|finans|hovedboks?)?konto|kto',
].join('|');
const NUMBER = 'number|num|no|nr|nro|nummer|numero|code|kod|kode|koodi|id';
const NAME = 'name|title|description|naam|omschrijving|nimi|namn|benamning|navn|bezeichnung|beschriftung|beskrivelse';

const LABELS: readonly (readonly [Label, RegExp])[] = [
  ['code', oneOf(`(?:${ACCOUNT}) ?(?:${NUMBER})|n c`)],
  ['number', oneOf(NUMBER)],
  ['account', oneOf(ACCOUNT)],
  [
    'name',
    oneOf(`(?:full )?(?:(?:${ACCOUNT}|konten) ?)?(?:${NAME})|full name|particulars|beskrivning|te(?:x|ks)t|selite`),
  ],
  ['type', oneOf(`(?:(?:${ACCOUNT}) ?)?(?:type|typ|tyyppi|class|category|soort|art)`)],
  [
    'period',
    oneOf('(?:fiscal |accounting |posting |year |jaar )?(?:period|periode|month)(?: no| number| name| end| ending)?'),
  ],
  ['period', oneOf('per|maand|kausi|kuukausi|jakso|kk|manad|maned|monat')],
  ['year', oneOf('(?:fiscal |financial )?year|(?:boek)?jaar|vuosi|ar|jahr')],
  ['dimension', anyOf('cost cent*|department|dept|project|division|location|kostenplaats|afdeling|avdeling|prosjekt')],
  ['dimension', anyOf('kustannuspaikka|projekti?|kostnadsstalle|resultatenhet|kostenstelle|dimension')],
  [
    'accountDate',
    anyOf('(?:last|laatste|letzte|senaste|siste|seneste|viimeisin) (?:*date|*datum|entry|posting|b[a-z]+ng)'),
  ],
];

const DATE_WORD = anyOf('(?<!to |at |til |per |on |of )(?:*date|*datum|*dato)|pvm|*paiva*|buchungstag');
const JOURNAL_ROLES: readonly unknown[] = ['date', 'dateOrAccount', 'number', 'daybook'];

const DEBIT = anyOf('debits?|debet*|*debet|dr|deb|soll*|*soll|veloitus|d|s');
const CREDIT = anyOf('credits?|credit(?:saldo|bedrag)|kredit*|*kredit|cr|cred|haben*|*haben|hyvitys|c|k|h');

/** The first that fits decides, so "Opening balance last year" is a comparative. */
const KINDS: readonly (readonly [FigureKind, RegExp])[] = [
  [
    'comparative',
    anyOf(
      '*budget*|forecast|plan|varian*|diff*|compar*|ly|py|pytd|(?:last|prior|previous|prev) (?:years?|yr|fy)|%|percent*',
      'quantity|qty|count|limit|foreign|fcy|in currency|unadjusted|adjustments?|tax|vat',
      'begro*|verschil|vorig (?:boek)?jaar|aantal|budjet*|ed(?:ell*)? (?:vuo*|tilik*)|viime vuo*|vertailu*|ero|erotus',
      'foreg* ar|fg ar|forra aret|avvik*|antal*|budsjett|i ?fjor*|fjoraret|forrige ar|sidste ar|afvig*|vorjahr*|vj|abweich*',
    ),
  ],
  [
    'opening',
    anyOf(
      'open|opening*|begin*|beg|initial|start*|(?:brought|balance) forward|b fwd|b f|bfwd|(?:previous|prior) balance|ob',
      'vorig saldo|alku*|(?<!vuoden |kauden )alussa|kauden alussa|ing|ingaende|inngaende|ib|primo*|abning*',
      'eb|anfang*|eroffnung*|*vortrag',
    ),
  ],
  ['comparative', anyOf('last|prior|previous|prev|vorige?|edellinen|foregaende|forrige|vormonat')],
  [
    'closing',
    anyOf(
      'clos(?:e|ing)|end|ending|final|adjusted|carried forward|c fwd|c f|cfwd|balance (?:at|to) date|cb',
      'eind*|saldibalans|loppu*|lopussa|utg|utgaende|udgaende|ub|ultimo*|slut*|schluss*|end(?:saldo|bestand)',
    ),
  ],
  [
    'yearToDate',
    anyOf(
      'ytd|to date|cum|cumul*|t m|kum|kumul*|alusta|ack|ackum*|akk|akkum*|hittil*|til dato|atd|jahres(?:verkehr|wert)*',
    ),
  ],
  [
    'result',
    anyOf(
      'profit (?:and )?loss|p l|income statement|winst (?:en )?verlies*|verlies (?:en )?winst*|w v|v w|resultatenrekening|guv',
    ),
  ],
  ['sheet', anyOf('balance sheet|balans|bilanz')],
  [
    'movement',
    anyOf(
      'movements?|changes?|activity|turnover|transactions|mtd|ptd|mutatie*|*muutos|tapahtumat',
      'forandring*|bevegelse*|endring*|bevaegelse*|umsatz|umsatze|bewegung*|*verkehr*|veranderung',
    ),
  ],
  ['balance', anyOf('balances?|bal|*saldo*|saldi|salden|balanse|as at|as of')],
  ['movement', anyOf('period*|month|maand|kausi|kauden|jakso*|kuukausi|manad*|maned*|monat*')],
  [
    'plain',
    anyOf(
      'amount|net|netto|tota*|sum|summa|summe|actuals?|(?:this|current) year|bedrag|yhteensa|belopp?|belob|betrag|gesamt|i alt|utfall|i ar',
    ),
  ],
];
const ONE_MONTH = anyOf('month|mtd|maand|kuukau*|manad*|maned*|monat*');
const PERIOD_NUMBER = /(?:^| )(?:periode?|per|p|kausi|month) ?(\d\d?)(?: |$)/;

export function labelOf(header: string): Label | undefined {
  const words = plainWords(header);
  const label = LABELS.find(([, names]) => names.test(words))?.[0];
  if (label) return label;
  return DATE_WORD.test(words) || JOURNAL_ROLES.includes(knownHeader(header)?.role) ? 'journal' : undefined;
}

/** Nothing for a header such as "Debit/Credit", or "Balance c/f" with its lone letter. */
export function headerSide(header: string): Side | undefined {
  const words = plainWords(header).replace(/\bc fw?d?\b|\ba c\b/, '');
  const [isDebit, isCredit] = [DEBIT.test(words), CREDIT.test(words)];
  if (isDebit === isCredit) return undefined;
  return isDebit ? 'debit' : 'credit';
}

/** What a header says about its column, if that holds amounts. */
export function figureHeader(header: string, order: DateOrder): FigureHeader | undefined {
  const words = plainWords(header).replace('month to date', 'mtd').replace('period to date', 'ptd');
  const side = headerSide(header);
  const span = spanIn(header, order);
  const namedMonth = span ? undefined : words.split(' ').map(monthNumber).find(Boolean);
  const periodNumber = span && span.unit !== 'year' ? undefined : PERIOD_NUMBER.exec(words)?.[1];
  const month = periodNumber === undefined ? namedMonth : Number(periodNumber);
  const isPlain = side !== undefined || span !== undefined || month !== undefined;
  const kind = KINDS.find(([, names]) => names.test(words))?.[0] ?? (isPlain ? 'plain' : undefined);
  const isOneMonth = ONE_MONTH.test(words) || span?.unit === 'month' || month !== undefined;
  return kind && { kind, side, span, month, isPeriodNumber: periodNumber !== undefined, isOneMonth };
}
