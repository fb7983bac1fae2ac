import { DIMENSIONS, group } from '../protocol/notation.js';
import { VAT_CODES } from '../vouchers/vat.js';

const VAT_CODE = [...VAT_CODES.keys()].join('|');
const ACCRUAL = group('accrualrule?', 'startmonth startyear endmonth? endyear? divisioncurvename?');

const PRODUCT_LINE = group(
  'salesinvoiceproductline',
  'productidentifier@type=netvisor|customer productname:200 productunitprice@type=net|gross',
  `productunitpurchaseprice?@type=net productvatpercentage@vatcode?=${VAT_CODE} salesinvoiceproductlinequantity`,
  'salesinvoiceproductlinediscountpercentage? salesinvoiceproductlinefreetext?:500 salesinvoiceproductlinevatsum?',
  'salesinvoiceproductlinesum? salesinvoiceproductlineinventoryid? accountingaccountsuggestion? skipaccrual?',
  DIMENSIONS,
  'provisionpercentage?',
  ACCRUAL,
  'productunitname?',
);

/** Lines that stand in for those that Netvisor would book. The mock checks their shape, and does not use them. */
export const VOUCHER_LINES = group(
  'voucherline+',
  `linesum@type=net|gross description? accountnumber vatpercent@vatcode=${VAT_CODE} skipaccrual?`,
  DIMENSIONS,
);

export const SALES_INVOICE = group(
  'salesinvoice',
  'salesinvoicenumber? salesinvoicedate@format? salesinvoiceeventdate?@format? salesinvoiceduedate?@format?',
  'salesinvoicevaluedate?@format? salesinvoicedeliverydate?@format? salesinvoicereferencenumber?',
  'salesinvoiceamount@iso4217currencycode?@currencyrate? selleridentifier?@type?=netvisor|customer sellername?',
  'invoicetype? salesinvoicestatus@type?=netvisor salesinvoicefreetextbeforelines?:500',
  'salesinvoicefreetextafterlines?:500 salesinvoiceourreference?:200 salesinvoiceyourreference?:200',
  'salesinvoiceprivatecomment?:500 invoicingcustomeridentifier@type=netvisor|customer invoicingcustomername?',
  'invoicingcustomernameextension? invoicingcustomeraddressline? invoicingcustomeradditionaladdressline?',
  'invoicingcustomerpostnumber? invoicingcustomertown? invoicingcustomercountrycode?@type? deliveryaddressname?',
  'deliveryaddressnameextension? deliveryaddressline? deliveryaddresspostnumber? deliveryaddresstown?',
  'deliveryaddresscountrycode?@type? deliverymethod? deliveryterm? salesinvoicetaxhandlingtype? paymenttermnetdays?',
  'paymenttermcashdiscountdays? paymenttermcashdiscount?@type=percentage|sum expectpartialpayments?',
  'overridevouchersalesreceivablesaccountnumber? salesinvoiceagreementidentifier?',
  'printchannelformat?@type=netvisor|customer secondname?@type=netvisor|customer overriderateofoverdue? ordernumber?',
  group('invoicelines', group('invoiceline+', { oneOf: [PRODUCT_LINE, group('salesinvoicecommentline', 'comment')] })),
  group('invoicevoucherlines?', VOUCHER_LINES),
  ACCRUAL,
  group(
    'salesinvoiceattachments?',
    group('salesinvoiceattachment+', 'mimetype attachmentdescription filename documentdata@type? printbydefault?'),
  ),
);
