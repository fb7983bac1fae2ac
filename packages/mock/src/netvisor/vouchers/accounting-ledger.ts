import { type Markup, tag } from '../../xml/write.js';
import { Failure } from '../protocol/failure.js';
import type { Call, Resource } from '../protocol/resource.js';
import { type LedgerFilter, readLedgerFilter, statusOf } from './ledger-filter.js';
import type { Voucher, VoucherLine } from './register.js';
import { VAT_CODES } from './vat.js';

interface Extras {
  readonly generator: boolean;
  readonly history: boolean;
  readonly allocations: boolean;
  readonly attachments: boolean;
}

interface Listed {
  readonly voucher: Voucher;
  readonly lines: readonly VoucherLine[];
}

const USER = 'Mock user';

function select(filter: LedgerFilter, { company, variants }: Call): Listed[] {
  const { invalidatedLines } = variants;
  const withOldLines = invalidatedLines === 'always' || (invalidatedLines === 'on-request' && filter.wantsInvalidated);
  return company.vouchers
    .all()
    .filter((voucher) => filter.voucher(voucher) && (variants.deletedVouchersListed || statusOf(voucher) !== 'deleted'))
    .sort((a, b) => a.entry.key - b.entry.key)
    .flatMap((voucher) => {
      const lines = withOldLines ? [...voucher.invalidatedLines, ...voucher.lines] : voucher.lines;
      if (filter.line === undefined) return { voucher, lines };
      const inRange = lines.filter(filter.line);
      return inRange.length === 0 ? [] : { voucher, lines: variants.accountRangeKeepsOtherLines ? lines : inRange };
    });
}

function lineMarkup({ key, line, accountDimension }: VoucherLine, status: string, extras: Extras, call: Call): Markup {
  const { company, formats, variants } = call;
  const { code = 'NONE', rate = '0' } = line.tax ?? {};
  const dimensions = (line.dimensions ?? []).map((value) =>
    tag('Dimension', [tag('DimensionName', value.type), tag('DimensionItem', company.dimensions.itemName(value))]),
  );
  const content = [
    tag('NetvisorKey', key),
    tag('LineSum', formats.decimal(line.amount)),
    tag('Description', line.description),
    tag('AccountNumber', line.account),
    tag('VatPercent', formats.decimal(rate)),
    tag('VatCode', code !== 'NONE' && VAT_CODES.has(code) ? code : '-'),
    accountDimension && tag('AccountDimension', accountDimension.name, { netvisorkey: accountDimension.key }),
    ...dimensions,
    ...(extras.allocations ? [tag('TransactionFollowUpStatus', 'Open'), tag('TransactionAllocations')] : []),
  ];
  const shown = status !== 'valid' || variants.validStatusOn === 'vouchers-and-lines';
  return tag('VoucherLine', content, { status: shown ? status : undefined });
}

function extrasMarkup({ history, attachments }: Voucher, extras: Extras, { formats }: Call): (Markup | undefined)[] {
  const steps = history.map(({ comment, at }) =>
    tag('Transaction', [tag('Comment', comment), tag('TimeStamp', formats.timestamp(at)), tag('Editor', USER)]),
  );
  const files = attachments.map(({ mimeType, description, filename }) =>
    tag('Attachment', [tag('MimeType', mimeType), tag('Description', description), tag('FileName', filename)]),
  );
  // The names of the generator's and the attachments' elements are not published.
  return [
    extras.generator ? tag('Generator', USER) : undefined,
    extras.history ? tag('TransactionHistory', steps) : undefined,
    extras.attachments ? tag('Attachments', files) : undefined,
  ];
}

function voucherMarkup({ voucher, lines }: Listed, extras: Extras, call: Call): Markup {
  const { formats, variants } = call;
  const { entry, type, number } = voucher;
  const { date, marker, description } = entry.journal;
  const status = statusOf(voucher);
  const replaced = new Set(voucher.invalidatedLines);
  const content = [
    tag('NetvisorKey', entry.key),
    tag('VoucherDate', formats.date(date)),
    tag('VoucherNumber', number),
    tag('VoucherDescription', [marker, description].filter(Boolean).join(' ')),
    tag('VoucherClass', variants.voucherClass === 'name' ? type.name : `${type.abbreviation} ${type.name}`, {
      netvisorKey: variants.voucherClassHasKey ? type.key : undefined,
    }),
    tag('LinkedSourceNetvisorKey', voucher.link?.key, { type: voucher.link?.type ?? '' }),
    tag('VoucherNetvisorURI', `/voucher/${entry.key}`),
    ...extrasMarkup(voucher, extras, call),
    ...lines.map((line) => lineMarkup(line, replaced.has(line) ? 'invalidated' : 'valid', extras, call)),
  ];
  return tag('Voucher', content, {
    Status: status === 'valid' && variants.validStatusOn === 'nothing' ? undefined : status,
  });
}

export const accountingLedger: Resource = {
  method: 'GET',
  answer(call) {
    const { query, variants } = call;
    const extras = {
      generator: query.flag('showgenerator'),
      history: query.flag('includetransactionhistory'),
      allocations: query.flag('includetransactionallocations'),
      attachments: query.flag('includeattachmentsmetadata'),
    };
    const listed = select(readLedgerFilter(call), call);
    if (listed.reduce((count, { lines }) => count + lines.length, 0) > (variants.maxLedgerLines ?? Infinity)) {
      throw new Failure('INVALID_DATA_SIZE', 'The answer would be too large. Narrow the search');
    }
    const vouchers = listed.map((one) => voucherMarkup(one, extras, call));
    return tag('Vouchers', vouchers);
  },
};
