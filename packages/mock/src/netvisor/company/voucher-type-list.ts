import { tag } from '../../xml/write.js';
import type { Resource } from '../protocol/resource.js';

const DEFAULTS = {
  SalesInvoices: 'ML',
  SalesInvoicePayments: 'MS',
  PurchaseInvoices: 'OL',
  PurchaseInvoicePayments: 'OS',
  OtherSystemGeneratedVouchers: 'AT',
  BankStatementViewVouchers: 'PT',
  Accruals: 'JK',
};

export const voucherTypeList: Resource = {
  method: 'GET',
  answer({ company: { voucherTypes } }) {
    const defaults = Object.entries(DEFAULTS).map(([role, daybook]) =>
      tag(role, [tag('NetvisorKey', voucherTypes.of({ daybook }).key)]),
    );
    const types = voucherTypes
      .all()
      .map(({ key, abbreviation, name }) =>
        tag('VoucherType', [tag('NetvisorKey', key), tag('Abbreviation', abbreviation), tag('Name', name)]),
      );
    return tag('VoucherTypeList', [tag('DefaultVoucherTypes', defaults), tag('VoucherTypes', types)]);
  },
};
