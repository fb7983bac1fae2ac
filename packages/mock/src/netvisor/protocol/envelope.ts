import { type Markup, tag } from '../../xml/write.js';
import type { Variants } from '../variants.js';
import { type Failure, HTTP_STATUS } from './failure.js';
import type { Formats, Language } from './formats.js';

interface Style {
  readonly variants: Variants;
  readonly formats: Formats;
  readonly now: number;
}

// The odd punctuation is Netvisor's.
const INVALID_DATA_OPENING: Readonly<Record<Language, string>> = {
  FI: 'Tiedon muoto virheellinen:.',
  SE: 'Felaktigt dataformat:.',
  EN: 'Data form incorrect:.',
};

function restyled(xml: string, { nameCasing, unknownFields }: Variants): string {
  const grown = unknownFields
    ? xml
        .replace(/<(Name|Number|LineSum|AccountNumber|VoucherDate)>/g, '<$1 origin="mock">')
        .replace(/<\/NetvisorKey>/gi, '$&<Guid>00000000-0000-0000-0000-000000000000</Guid>')
    : xml;
  if (nameCasing === 'documented') return grown;
  const fold = (name: string): string => (nameCasing === 'lower' ? name.toLowerCase() : name.toUpperCase());
  return grown.replace(/<[^<>]+>/g, (markup) =>
    markup.replace(/"[^"]*"|[^"]+/g, (part) => (part[0] === '"' ? part : fold(part))),
  );
}

function answer(statuses: readonly Markup[], payload: Markup | undefined, status: number, style: Style): Response {
  const head = [...statuses, tag('TimeStamp', style.formats.timestamp(style.now))];
  const root =
    style.variants.payloadNesting === 'inside-status'
      ? tag('Root', [tag('ResponseStatus', [...head, payload])])
      : tag('Root', [tag('ResponseStatus', head), payload]);
  const lines = restyled(root.xml, style.variants).replaceAll('><', '>\r\n<');
  return new Response(`<?xml version="1.0" encoding="utf-8" standalone="yes"?>\r\n${lines}`, {
    status,
    headers: { 'content-type': 'text/xml; charset=utf-8' },
  });
}

export function okResponse(payload: Markup | undefined, style: Style): Response {
  return answer([tag('Status', 'OK')], payload, 200, style);
}

/** A failure has status 200, unless the caller asked for status codes. */
export function failedResponse(failure: Failure, useStatusCodes: boolean, style: Style): Response {
  const { errorStatus, maintenanceSpelling, spaceBeforeCategory } = style.variants;
  const category = failure.category === 'SYSTEM_MAINTENANCE' ? maintenanceSpelling : failure.category;
  const opening = category === 'INVALID_DATA' ? `${INVALID_DATA_OPENING[style.formats.language]} ` : '';
  const reason = tag('Status', `${spaceBeforeCategory ? ' ' : ''}${category} :: ${opening}${failure.message}`);
  const shown = failure.unescaped ? { xml: reason.xml.replaceAll('&amp;', '&') } : reason;
  const status = errorStatus === 'by-category' ? HTTP_STATUS[failure.category] : errorStatus;
  return answer([tag('Status', 'FAILED'), shown], undefined, useStatusCodes ? status : 200, style);
}

/** The payload of a write that made a record. */
export function inserted(key: number): Markup {
  return tag('Replies', [tag('InsertedDataIdentifier', key)]);
}
