import type { FolderContents } from '../ledger-file.js';
import { xmlRoot } from '../xml/root.js';

/** A file in a folder or a zip that is no part of the ledger. */
export type PassedOver = FolderContents['passedOver'][number];

const HIDDEN = /(^|\/)(__MACOSX(\/|$)|\.(?!\/)|~\$|Thumbs\.db$|desktop\.ini$)/i;
const DOCUMENT = /\.(pdf|xsd|xslt?|dtd|css|png|jpe?g|gif|tiff?|heic|svg|docx?|odt|rtf|pptx?|eml|msg|md)$/i;
const SEAL = /\.(p7s|sig|asc|md5|sha\d*)$/i;
const STATE = /(^|\/)state\.db(-\w+)?$/;
const AMOUNT = /\d[.,]\d\d(?![\d./-])/;
/** A note may state its totals. More amounts than this are entries in a form that is not known. */
const MOST_LINES_WITH_AMOUNTS = 2;
const SEPARATORS = [';', ',', '\t', '|', / {2,}/];
const FIGURE = /^["'=\s]*[-+−(]?\p{Sc}?\s?\d[\d\s.,/:'-]*\)?\s?(\p{Sc}|[A-Z]{1,3})?["\s]*$/u;
const AMOUNT_IN_MARKUP = /[>"][^<>"\d]{0,6}\d[\d\s.,]*[.,]\d\d[^<>"\d]{0,6}[<"]/;
const INVOICE_ROOTS = ['Invoice', 'CreditNote', 'Finvoice'];

export const OWN_STATE = 'the state of Crossledger';

export const isHidden = (path: string): boolean => HIDDEN.test(path);

/** Why a file need not be opened at all. */
export function litterByName(path: string): string | undefined {
  if (isHidden(path)) return 'a hidden or system file';
  if (SEAL.test(path)) return 'a signature or a checksum';
  if (STATE.test(path)) return OWN_STATE;
  return DOCUMENT.test(path) ? 'a document or a picture' : undefined;
}

/** Whether some row has two figures, or has one and is as wide as the row above. */
function hasTable(lines: readonly string[], separator: string | RegExp): boolean {
  const rows = lines.map((line) => line.split(separator));
  return rows.some((cells, position) => {
    const figures = cells.filter((cell) => FIGURE.test(cell));
    return (
      figures.length >= 2 || (figures.length === 1 && cells.length >= 3 && rows[position - 1]?.length === cells.length)
    );
  });
}

function isProse(text: string): boolean {
  const lines = text.split(/[\r\n]+/);
  if (lines.filter((line) => AMOUNT.test(line)).length > MOST_LINES_WITH_AMOUNTS) return false;
  return !SEPARATORS.some((separator) => hasTable(lines, separator));
}

/** Whether a text that no reader knows is plainly no ledger. One row of figures is enough to doubt that. */
export function isCoveringNote(head: string): boolean {
  if (!head.trimStart().startsWith('<')) return isProse(head);
  return INVOICE_ROOTS.includes(xmlRoot(head)?.name ?? '') || !AMOUNT_IN_MARKUP.test(head);
}
