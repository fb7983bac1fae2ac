import { cellText, type Row } from '../table/rows.js';
import { codeAndName } from '../table/values.js';
import type { BalanceTable } from './table.js';
import { anyOf, oneOf, plainWords } from './words.js';

/** What a row says about itself, beside its amounts. */
export interface RowIdentity {
  readonly code?: string;
  /** Empty in a row that has only amounts. */
  readonly name: string;
  /** The words that suggest that it is no account. Only its sum can prove that. */
  readonly sign?: 'total' | 'result' | 'group';
  readonly isUsuallyCredit: boolean;
}

const TOTAL_WORDS = anyOf(
  '(?:sub|grand|eind)?tota(?:l|ls|al|len|lt)|sum|(?:del|total|vali|loppu)?summa|(?:zwischen|gesamt|end)?summen?',
  'gesamt|yhteensa|yht|i ?alt|omslutning|saldo klasse',
).source;
const TOTAL = new RegExp(`^${TOTAL_WORDS}|${TOTAL_WORDS}$|^s a `);
const RESULT = anyOf(
  '(?:net|gross|operating) (?:profit|income|loss|result|margin)|profit|difference|out of balance|^balance$|^saldo$',
  '*resulta*|*winst|verlies|verschil|*tulos|*voitto|*tappio|*kate|vinst|daekningsbidrag|*ergebnis|*gewinn|jahresuberschuss|differen*',
);
const GROUP = oneOf(
  '(?:current |fixed |non current |other |operating )?(?:assets|liabilities|equity|income|revenues?|expenses)',
  '(?:vaste |vlottende )?activa|passiva|aktiva|kosten|opbrengsten|vastaavaa|vastattavaa|tuotot|kulut',
  'tillgangar|skulder|intakter|kostnader|eiendeler|gjeld|inntekter|aktiver|passiver|ertrage|aufwendungen',
);
const TOTALLING_TYPE = oneOf('(?:end |til |fra )?(?:total|sum)|heading|header|group|view|sumfra|totaal');
const CREDIT_TYPE = anyOf(
  'liabilit*|equity|capital|income|revenues?|sales|payable|credit card|passiva|opbrengst*|omzet',
  'vastattavaa|tuot*|skuld*|intakt*|gjeld|inntekt*|egenkapital|ertrag*|erlos*',
);
const COST_TYPE = anyOf('costs?|expenses?');
const CODE_IN_BRACKETS = /^(.+?)\s*[([]([A-Z]{0,3}\d[\w.-]*)[)\]]$/s;
const SHORT_CODE = /^(\d)\.?\s+(\p{L}.*)$/su;

function splitCell(text: string): { readonly code?: string; readonly name: string } {
  // QuickBooks writes the whole path of an account, with a dot between each number and name.
  const parts = text.replaceAll(' · ', ' ').split(/:(?=\S)/);
  const last = parts.at(-1) ?? '';
  const { code, name = '' } = codeAndName(last);
  if (/^\S*\d\S*$/.test(code) && (parts.length === 1 || name !== '')) return { code, name };
  const bracketed = CODE_IN_BRACKETS.exec(text);
  if (bracketed) return { code: bracketed[2], name: bracketed[1] ?? '' };
  const short = SHORT_CODE.exec(text);
  return short && GROUP.test(plainWords(short[2] ?? '')) ? { code: short[1], name: short[2] ?? '' } : { name: text };
}

function signOf(name: string, types: readonly string[]): RowIdentity['sign'] {
  const words = plainWords(name);
  if (TOTAL.test(words) || types.some((type) => TOTALLING_TYPE.test(type))) return 'total';
  if (RESULT.test(words)) return 'result';
  return GROUP.test(words) ? 'group' : undefined;
}

export function identityOf({ cells }: Row, { account, name: nameColumn, columns }: BalanceTable): RowIdentity {
  const written = cellText(cells[account.at]);
  const writtenName = cellText(cells[nameColumn?.at ?? -1]);
  const types = columns.filter(({ label }) => label === 'type').map(({ at }) => plainWords(cellText(cells[at])));
  const isUsuallyCredit = types.some((type) => CREDIT_TYPE.test(type) && !COST_TYPE.test(type));
  if (TOTAL.test(plainWords(written)) && !/^\d/.test(written)) return { name: written, sign: 'total', isUsuallyCredit };

  const inCell = splitCell(written);
  const isCodeInLetters =
    writtenName !== '' && (account.label === 'code' || account.label === 'number' || /^[A-Z_-]+$/.test(written));
  const code = inCell.code ?? (isCodeInLetters && written !== '' ? written : undefined);
  const name = code === undefined ? inCell.name || writtenName : writtenName || inCell.name;
  return { code, name, sign: signOf(name, types), isUsuallyCredit };
}
