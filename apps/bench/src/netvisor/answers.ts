import { euros } from '../euros.js';

export const LINES = 200_000;
const VOUCHERS = LINES / 4;

export const ok = (payload: string): string =>
  `<Root><ResponseStatus><Status>OK</Status></ResponseStatus>${payload}</Root>`;

function line(key: number, account: string, cents: number, taxed: boolean): string {
  const dimension =
    '<Dimension><DimensionName>Kustannuspaikka</DimensionName><DimensionItem>Myynti</DimensionItem></Dimension>';
  const vat = taxed
    ? `<VatPercent>25,5</VatPercent><VatCode>KOMY</VatCode>${dimension}`
    : '<VatPercent>0</VatPercent><VatCode>-</VatCode>';
  return `<VoucherLine><NetvisorKey>${key}</NetvisorKey><LineSum>${euros(cents).replace('.', ',')}</LineSum><Description>Verkkokaupan tilaus ${key}</Description><AccountNumber>${account}</AccountNumber>${vat}</VoucherLine>\r\n`;
}

/** A sales invoice with two revenue lines on a cost centre, and its VAT. */
function voucher(i: number): string {
  const net = 1000 + ((i * 7919) % 500_000);
  const head = `<NetvisorKey>${i + 1}</NetvisorKey><VoucherDate>${(i % 28) + 1}.${(i % 12) + 1}.2025</VoucherDate><VoucherNumber>${i + 1}</VoucherNumber><VoucherDescription>Lasku ${i}</VoucherDescription><VoucherClass>Myyntilasku</VoucherClass><LinkedSourceNetvisorKey type="salesinvoice">${i + 1}</LinkedSourceNetvisorKey><VoucherNetvisorURI>/voucher/${i + 1}</VoucherNetvisorURI>`;
  const lines = [
    line(i * 4, '1701', 2 * net + 510, false),
    line(i * 4 + 1, '3000', -net, true),
    line(i * 4 + 2, '3010', -net, true),
    line(i * 4 + 3, '2939', -510, false),
  ];
  return `<Voucher Status="valid">${head}\r\n${lines.join('')}</Voucher>\r\n`;
}

/** The ledger of 2025, or of one of its months. */
export function ledgerAnswer(month?: number): string {
  const numbers = Array.from({ length: VOUCHERS }, (_, i) => i).filter(
    (i) => month === undefined || i % 12 === month - 1,
  );
  return ok(`<Vouchers>${numbers.map(voucher).join('')}</Vouchers>`);
}

/** The rest that reading a ledger asks for, by resource. */
export const MASTER_DATA: Readonly<Record<string, string>> = {
  accountingperiodlist:
    '<AccountingPeriodList><Period><BeginDate>1.1.2025</BeginDate><EndDate>31.12.2025</EndDate></Period></AccountingPeriodList>',
  vouchertypelist:
    '<VoucherTypeList><VoucherTypes><VoucherType><Abbreviation>ML</Abbreviation><Name>Myyntilasku</Name></VoucherType></VoucherTypes></VoucherTypeList>',
  dimensionlist: '<DimensionNameList />',
  accountingledger: '<Vouchers />',
};
