import { xmlRoot } from '../xml/root.js';

/** A file in a folder or a zip that is no part of the ledger. */
export interface PassedOver {
  readonly name: string;
  readonly reason: string;
}

const HIDDEN = /(^|\/)(__MACOSX(\/|$)|\.(?!\/)|~\$|Thumbs\.db$|desktop\.ini$)/i;
const DOCUMENT = /\.(pdf|xsd|xslt?|dtd|css|png|jpe?g|gif|tiff?|heic|svg|docx?|odt|rtf|pptx?|eml|msg|md)$/i;
const SEPARATORS = [';', ',', '\t', '|', / {2,}/];
const FIGURE = /^["'=\s]*[-+−(]?\p{Sc}?\s?\d[\d\s.,/:'-]*\)?\s?(\p{Sc}|[A-Z]{1,3})?["\s]*$/u;
const AMOUNT_IN_MARKUP = /[>"][^<>"\d]{0,6}\d[\d\s.,]*[.,]\d\d[^<>"\d]{0,6}[<"]/;
const INVOICE_ROOTS = ['Invoice', 'CreditNote', 'Finvoice'];

export const isHidden = (path: string): boolean => HIDDEN.test(path);

/** Why a file need not be opened at all. */
export function litterByName(path: string): string | undefined {
  if (isHidden(path)) return 'a hidden or system file';
  return DOCUMENT.test(path) ? 'a document or a picture' : undefined;
}

function isRowOfFigures(line: string): boolean {
  return SEPARATORS.some((separator) => {
    const cells = line.split(separator);
    const figures = cells.filter((cell) => FIGURE.test(cell));
    return figures.length >= 2 || (figures.length === 1 && cells.length >= 3);
  });
}

/** Whether a text that no reader knows is plainly no ledger. One row of figures is enough to doubt that. */
export function isCoveringNote(head: string): boolean {
  if (!head.trimStart().startsWith('<')) return !head.split(/[\r\n]+/).some(isRowOfFigures);
  if (/<table[\s>]/i.test(head) && />\s*-?\d[\d\s.,/-]*<\//.test(head)) return false;
  return INVOICE_ROOTS.includes(xmlRoot(head)?.name ?? '') || !AMOUNT_IN_MARKUP.test(head);
}
