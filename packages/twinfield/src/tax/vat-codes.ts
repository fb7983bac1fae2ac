import type { CalendarDate, TaxCode } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import { request, type TwinfieldClient } from '../client/client.js';
import { searchCodes } from '../client/finder.js';
import { isRefusal, refusalError } from '../client/messages.js';
import { optionalDate, readDecimal, readVatCode } from '../client/values.js';

export interface VatRate {
  readonly from?: CalendarDate;
  readonly rate?: string;
  /** The VAT lines that Twinfield makes, each for a share in per cent. Reverse charge has 100 and -100. */
  readonly accounts: readonly { readonly account: string; readonly share: string }[];
}

export interface VatCode extends Pick<TaxCode, 'code' | 'name' | 'kind'> {
  /** Oldest first. */
  readonly rates: readonly VatRate[];
}

function toRate(percentage: XmlElement): VatRate {
  const rate = textOf(percentage, 'percentage');
  return compact({
    from: optionalDate(textOf(percentage, 'date'), "a VAT rate's date"),
    rate: rate && readDecimal(rate, 'a VAT rate'),
    accounts: children(child(percentage, 'accounts'), 'account').flatMap((line) => {
      const account = textOf(line, 'dim1');
      return account ? [{ account, share: readDecimal(textOf(line, 'percentage') ?? '100', 'a VAT share') }] : [];
    }),
  });
}

function toVatCode(code: string, answer: XmlElement): VatCode {
  const type = textOf(answer, 'type');
  return compact({
    code,
    name: textOf(answer, 'name'),
    kind: type === 'sales' || type === 'purchase' ? type : undefined,
    rates: children(child(answer, 'percentages'), 'percentage')
      .filter(({ attributes }) => (attributes.status ?? 'active') === 'active')
      .map(toRate)
      .sort((a, b) => (a.from ?? '').localeCompare(b.from ?? '')),
  });
}

function ask(client: TwinfieldClient, code: string, signal?: AbortSignal): Promise<XmlElement> {
  return client.process(request('read', { type: 'vat', office: client.company, code }), signal);
}

/** Nothing when the company has no such code. */
export async function readVat(
  client: TwinfieldClient,
  code: string,
  signal?: AbortSignal,
): Promise<VatCode | undefined> {
  const answer = await ask(client, code, signal);
  if (!isRefusal(answer)) return toVatCode(code, answer);
  // A refusal has no code of its own, so the list tells an unknown VAT code from a missing right.
  const listed = await searchCodes(client, 'VAT', {}, signal);
  if (listed.some((one) => one.code === code)) throw refusalError(answer, `to read VAT code ${code}`);
  return undefined;
}

export function vatRateOn({ rates }: VatCode, date: CalendarDate): VatRate | undefined {
  return rates.findLast(({ from }) => from === undefined || from <= date);
}

/** `accounts` are those of the given day, or else of the newest rate. */
export function toTaxCode(vat: VatCode, date?: CalendarDate): TaxCode {
  const current = date === undefined ? vat.rates.at(-1) : vatRateOn(vat, date);
  const accounts = [...new Set(current?.accounts.map(({ account }) => account))];
  return compact({
    ...vat,
    rates: vat.rates.flatMap(({ from, rate }) => (rate ? [compact({ from, rate })] : [])),
    accounts: accounts.length > 0 ? accounts : undefined,
  });
}

/** One request for the list, and one for each code. */
export async function readTaxCodes(client: TwinfieldClient, signal?: AbortSignal): Promise<TaxCode[]> {
  const taxCodes: TaxCode[] = [];
  for (const { code } of await searchCodes(client, 'VAT', {}, signal)) {
    if (readVatCode(code) === undefined) continue;
    const answer = await ask(client, code, signal);
    if (isRefusal(answer)) throw refusalError(answer, `to read VAT code ${code}`);
    taxCodes.push(toTaxCode(toVatCode(code, answer)));
  }
  return taxCodes;
}
