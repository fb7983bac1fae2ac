import type { ElementModel } from '../protocol/content-model.js';
import { VAT_CODES } from './vat.js';

const DESCRIPTION: ElementModel = { name: 'description?', maxLength: 255 };

export const VOUCHER_LINE: ElementModel = {
  name: 'voucherline+',
  children: [
    { name: 'linesum', attributes: { 'type?': ['net', 'gross'] } },
    DESCRIPTION,
    'accountnumber',
    { name: 'vatpercent', attributes: { 'vatcode?': [...VAT_CODES.keys()] } },
    { name: 'accountdimension?', attributes: { 'type?': ['netvisorkey', 'name'] } },
    {
      name: 'dimension*',
      children: [
        { name: 'dimensionname', maxLength: 50 },
        // An item's name is a code of up to 50 characters, a space, and a label of up to 200.
        { name: 'dimensionitem', maxLength: 251 },
      ],
    },
  ],
};

export const VOUCHER: ElementModel = {
  name: 'voucher',
  children: [
    'calculationmode',
    { name: 'voucherdate', attributes: { 'format?': ['ansi'] } },
    'number?',
    DESCRIPTION,
    'voucherclass',
    'checked?',
    { name: 'comment?', maxLength: 255 },
    VOUCHER_LINE,
    {
      name: 'voucherattachments?',
      children: [
        { name: 'voucherattachment+', children: ['mimetype', 'attachmentdescription', 'filename', 'documentdata'] },
      ],
    },
  ],
};
