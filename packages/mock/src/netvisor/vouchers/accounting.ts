import { type Line, periodOfDate, signOfAmount, sumAmounts } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { childOf, childrenOf, childText, type XmlNode } from '../../xml/parse.js';
import type { Company } from '../company/company.js';
import { checkDateIsOpen } from '../company/fiscal-years.js';
import type { VoucherType } from '../company/voucher-types.js';
import { inserted } from '../protocol/envelope.js';
import { Failure, invalid } from '../protocol/failure.js';
import type { Call, Resource } from '../protocol/resource.js';
import { quoted, readChoice, readDate, readInteger } from '../protocol/values.js';
import { netLines } from './gross.js';
import type { Attachment, VoucherLine } from './register.js';
import { type RequestLine, readLine } from './request-lines.js';
import { VOUCHER } from './request-model.js';

export function readType(name: string, { company: { voucherTypes }, variants }: Call): VoucherType {
  const type = voucherTypes.named(name);
  if (type) return type;
  return variants.unknownVoucherClass === 'refused'
    ? invalid(`Voucher class ${quoted(name)} was not found`)
    : voucherTypes.of({});
}

function readNumber(text: string | undefined, type: VoucherType, { company: { vouchers }, variants }: Call): number {
  if (text === undefined) return vouchers.nextNumber(type);
  const number = readInteger('number', text);
  const taken = (): boolean =>
    vouchers.all().some((other) => other.type === type && other.number === number && other.deletedAt === undefined);
  if (variants.repeatedVoucherNumber === 'refused' && number < vouchers.nextNumber(type) && taken()) {
    throw new Failure('DUPLICATE_DATA', `Voucher number ${number} is in use in ${type.name}`);
  }
  return number;
}

export function readLines(node: XmlNode, call: Call, onlyExisting: boolean): RequestLine[] {
  const mode = readChoice('calculationmode', childText(node, 'calculationmode') ?? '', ['net', 'gross']);
  const lines = childrenOf(node, 'voucherline').map((line) => readLine(line, call, onlyExisting));
  if (mode === 'gross') return netLines(lines, call.company.books.masterData);
  const difference = sumAmounts(lines.map(({ line }) => line.amount));
  if (signOfAmount(difference) !== 0 && call.variants.unbalancedNetVoucher === 'refused') {
    invalid(`The voucher is out of balance by ${difference.replace('.', ',')}`);
  }
  return lines;
}

function readAttachment(node: XmlNode): Attachment {
  const text = (name: string): string => childText(node, name) ?? '';
  if (!/^[A-Za-z0-9+/\s]+={0,2}$/.test(text('documentdata'))) invalid('documentdata is not Base64');
  return { mimeType: text('mimetype'), description: text('attachmentdescription'), filename: text('filename') };
}

export function storedLine({ line, dimensions = [] }: RequestLine, company: Company): Line {
  if (dimensions.length === 0) return line;
  return { ...line, dimensions: dimensions.map(({ name, item }) => company.dimensions.findOrCreate(name, item)) };
}

function storedAccountDimension(
  name: string | undefined,
  { accountDimensions }: Company,
): VoucherLine['accountDimension'] {
  return name === undefined
    ? undefined
    : { name, key: accountDimensions.indexOf(name) + 1 || accountDimensions.push(name) };
}

/** Saves one voucher. There is no rule against duplicates: the same body twice makes two vouchers. */
export const accounting: Resource = {
  method: 'POST',
  answer(call) {
    const { company, variants } = call;
    const { periods, company: owner } = company.books.masterData;
    const node = call.body(VOUCHER);
    const date = readDate('voucherdate', childText(node, 'voucherdate') ?? '');
    const type = readType(childText(node, 'voucherclass') ?? '', call);
    const number = readNumber(childText(node, 'number'), type, call);
    const checked = childText(node, 'checked');
    if (checked !== undefined) readChoice('checked', checked.toLowerCase(), ['true', 'false']);
    const onlyExisting = variants.onlyExistingDimensionsHonoured && call.query.flag('useonlyexistingdimensions');
    const lines = readLines(node, call, onlyExisting);
    const attachments = childrenOf(childOf(node, 'voucherattachments'), 'voucherattachment').map(readAttachment);
    const hasVat = lines.some(({ line }) => line.tax);
    checkDateIsOpen(periods, date, hasVat, variants);

    const period = periodOfDate(periods, date);
    const voucher = company.vouchers.add(
      compact({
        daybook: type.abbreviation,
        number: String(number),
        kind: type.kind,
        status: 'final',
        date,
        period: period && { year: period.year, number: period.number },
        currency: owner.currency,
        description: childOf(node, 'description')?.text || undefined,
        lines: lines.map((line) => storedLine(line, company)),
      }),
    );
    voucher.attachments = attachments;
    for (const [i, line] of voucher.lines.entries()) {
      line.accountDimension = storedAccountDimension(lines[i]?.accountDimension, company);
    }
    const comment = childOf(node, 'comment')?.text;
    if (comment) voucher.history.push({ comment, at: voucher.entry.createdAt });
    return inserted(voucher.entry.key);
  },
};
