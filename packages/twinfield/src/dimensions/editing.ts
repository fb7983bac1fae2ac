import { child, element, type XmlElement } from '@crossledger/wire';

// Twinfield refuses some of what it gives, such as `inuse`, and the top-level numbers are obsolete.
const READ_ONLY = /^(uid|inuse|behaviour|touched|vatnumber|cocnumber|financials\/level)$/;
const FOR_DISPLAY = /^(name|shortname|dimensiontype|result|modified|inherited|destination|inuse)$/;

/**
 * A record that was read, as a request that changes nothing. Whether Twinfield keeps what a save leaves out is not
 * known, so everything with a value goes back.
 */
export function writable(record: XmlElement, path = ''): XmlElement {
  const { name, children, text } = record;
  const inAsset = path.startsWith('fixedassets/');
  const leaf = children.length === 0;
  const attributes = Object.entries(record.attributes).filter(
    ([key]) =>
      !FOR_DISPLAY.test(key) &&
      !(key === 'locked' && !path.startsWith('projects/')) &&
      !(leaf && (key === 'id' || (key === 'type' && name === 'vatcode'))),
  );
  const kept = children
    .filter((one) => !READ_ONLY.test(path + one.name) && !(inAsset && one.attributes.locked === 'true'))
    .map((one) => writable(one, `${path}${one.name}/`))
    .filter((one) => one.text !== '' || one.children.length > 0 || one.attributes.inherit !== undefined);
  return element(name, leaf ? text.trim() : kept, Object.fromEntries(attributes));
}

/** Puts a child in the place of its namesake, or else at the end. */
export function withChild(parent: XmlElement, next: XmlElement): XmlElement {
  const old = child(parent, next.name);
  const children = old ? parent.children.map((one) => (one === old ? next : one)) : [...parent.children, next];
  return { ...parent, text: '', children };
}

/** Sets the texts that are given. An empty one is sent as an empty element, which clears the field. */
export function withTexts(parent: XmlElement, texts: Readonly<Record<string, string | undefined>>): XmlElement {
  let result = parent;
  for (const [name, text] of Object.entries(texts)) {
    if (text !== undefined) result = withChild(result, element(name, text, child(parent, name)?.attributes));
  }
  return result;
}

/** The same for the texts inside one child, which is added only when there is something to set. */
export function withSection(
  parent: XmlElement,
  name: string,
  texts: Readonly<Record<string, string | undefined>>,
): XmlElement {
  const section = withTexts(child(parent, name) ?? element(name), texts);
  return section.children.length > 0 ? withChild(parent, section) : parent;
}
