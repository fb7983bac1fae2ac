import { meaningOf } from './infer/header-meaning.js';
import { remembered } from './remembered.js';

/** What a cell says of its row. `unclear` may mean that the row is not in the books. */
export type RowStatus = 'void' | 'provisional' | 'unclear';

export const UNCLEAR_STATUS_HINT =
  'Such rows are counted. Remove them from the file, or confirm that they count with --column status=';

const VOID =
  'deleted|void|voided|cancell?ed|cancel|removed|verwijderd|geannuleerd|vervallen|geloscht|geloescht|poistettu|mitatoity|' +
  'raderad|borttagen|makulerad|slettet|annullert|annulleret|supprimee?|annulee?|eliminad[oa]|anulad[oa]|annullat[oa]|' +
  'eliminat[oa]|usuniet[ya]|anulowan[ya]';
const DRAFT =
  'draft|provisional|unposted|not posted|temporary|parked|concept|voorlopig|entwurf|vorlaufig|vorerfasst|luonnos|' +
  'utkast|preliminar|kladd|kladde|brouillon|brouillard|provisoire|borrador|bozza|provvisori[oa]|rascunho';
const IS_VOID = new RegExp(`^(?:is )?(?:${VOID})$`);
const IS_DRAFT = new RegExp(`^(?:is )?(?:${DRAFT})$`);
const IS_POSTED = /^(?:is )?(?:posted|booked|final|gebucht|geboekt|definitief|bokford|bokfort|bogfort)$/;
/** A "Storno" can be struck out, or stay in the books beside the entry that reverses it. */
const IS_UNCLEAR = new RegExp(
  `\\b(?:${VOID}|${DRAFT}|del|storn\\w*|reject\\w*|declined|invalid\\w*|error|failed|pending|unapproved|on hold)\\b|^[dvx]$`,
);
const STATUS_HEADER = /status|^(?:state|statut|etat|stato|estado|staat|zustand|tilstand|tila|stan)$/;
const OF_THE_ENTRY = /status$|^(?:journal|entry|voucher|posting|transaction|document|doc|line|row|gl|je|move|parent)$/;
const YES = /^(?:1|-1|x|y|yes|true|j|ja|waar|wahr|oui|si|sim|tak|kylla)$/i;
const NO = /^(?:0|n|no|false|nee|nein|nej|nei|onwaar|falsch|non|nie|ei)$/i;

const plain = remembered((text) => meaningOf(text).words.join(' '));

export const isStatusWord = (text: string): boolean =>
  [IS_VOID, IS_DRAFT, IS_POSTED].some((words) => words.test(plain(text)));

/** "Status", or a column of yes and no such as "Deleted". */
export const namesStatus = (header: string): boolean =>
  isStatusWord(header) ||
  plain(header)
    .split(' ')
    .some((word) => STATUS_HEADER.test(word));

/** A cancelled payment or invoice can still be in the books, so its status does not settle the journal's. */
const isOfSomethingElse = remembered((header) => {
  const words = plain(header).split(' ');
  return namesStatus(header) && !words.every((word) => STATUS_HEADER.test(word) || OF_THE_ENTRY.test(word));
});

export function statusIn(header: string, text: string): RowStatus | undefined {
  if (text === '') return undefined;
  const flag = plain(header);
  if (IS_POSTED.test(flag)) return NO.test(text) ? 'provisional' : undefined;
  if (IS_DRAFT.test(flag)) return YES.test(text) ? 'provisional' : undefined;
  if (IS_VOID.test(flag)) return YES.test(text) ? 'void' : NO.test(text) ? undefined : 'unclear';
  const words = plain(text);
  if (!IS_UNCLEAR.test(words)) return undefined;
  if (isOfSomethingElse(header)) return 'unclear';
  if (IS_VOID.test(words)) return 'void';
  return IS_DRAFT.test(words) ? 'provisional' : 'unclear';
}
