/** An element that was read, or one to write. Read names are local: `soap:Body` is `Body`. Every value is text. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly XmlElement[];
  /** Untrimmed. Empty when the element has children. */
  readonly text: string;
}

/** The element at a path of direct children, taking the first of each name. */
export function child(parent: XmlElement | undefined, ...path: readonly string[]): XmlElement | undefined {
  let found = parent;
  for (const name of path) found = found?.children.find((element) => element.name === name);
  return found;
}

/** The direct children of one name. */
export function children(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((element) => element.name === name) ?? [];
}

/** The trimmed text at a path, or nothing when it is missing or empty. */
export function textOf(parent: XmlElement | undefined, ...path: readonly string[]): string | undefined {
  return child(parent, ...path)?.text.trim() || undefined;
}

export function localName(name: string, foldCase: boolean | undefined): string {
  const local = name.slice(name.indexOf(':') + 1);
  return foldCase ? local.toLowerCase() : local;
}
