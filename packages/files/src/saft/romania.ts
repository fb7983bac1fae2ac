import { textOf, type XmlElement } from '@crossledger/wire';

const NO_PARTY = '0';
const NO_TAX = '000000';
/** A Romanian company's party code is this and its tax number. */
const DOMESTIC = '00';

const isRomanian = (line: XmlElement): boolean => line.name === 'TransactionLine';

/** Romania requires a customer and a supplier on every line. For none, it has a zero or the company itself. */
export function isNoParty(line: XmlElement, code: string | undefined, companyCode: string | undefined): boolean {
  if (!isRomanian(line)) return false;
  return code === NO_PARTY || (companyCode !== undefined && code === DOMESTIC + companyCode.replace(/^RO/i, ''));
}

/** Romania requires tax details on every line, and has a code for none. */
export function isNoTax(line: XmlElement, tax: XmlElement): boolean {
  return (
    isRomanian(line) && textOf(tax, 'TaxCode') === NO_TAX && !/[1-9]/.test(textOf(tax, 'TaxAmount', 'Amount') ?? '')
  );
}
