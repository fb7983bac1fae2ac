/** Finished XML. Being its own type, it cannot be mixed up with text that still needs escaping. */
export interface Markup {
  readonly xml: string;
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#xD;' };

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, (character) => ESCAPES[character] ?? character);
}

/** One element. Text is escaped; children and attributes that are `undefined` are left out. */
export function tag(
  name: string,
  content?: string | number | readonly (Markup | undefined)[],
  attributes: Attributes = {},
): Markup {
  let start = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) start += ` ${key}="${escapeText(String(value)).replaceAll('"', '&quot;')}"`;
  }
  const inner =
    typeof content === 'object' ? content.map((part) => part?.xml ?? '').join('') : escapeText(String(content ?? ''));
  return { xml: inner === '' ? `<${start} />` : `<${start}>${inner}</${name}>` };
}
