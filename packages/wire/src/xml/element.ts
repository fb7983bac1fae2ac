/** An element that was read, or one to write. Read names are local: `soap:Body` is `Body`. Every value is text. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly XmlElement[];
  /** Untrimmed. Empty when the element has children. */
  readonly text: string;
}

function firstNamed({ children }: XmlElement, name: string): XmlElement | undefined {
  for (let i = 0; i < children.length; i++) if (children[i]?.name === name) return children[i];
  return undefined;
}

/** The element at a path of direct children, taking the first of each name. */
export function child(parent: XmlElement | undefined, ...path: readonly string[]): XmlElement | undefined {
  let found = parent;
  for (const name of path) found = found && firstNamed(found, name);
  return found;
}

/** The direct children of one name. */
export function children(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((element) => element.name === name) ?? [];
}

/** The trimmed text at a path, or nothing when it is missing or empty. */
export function textOf(parent: XmlElement | undefined, ...path: readonly string[]): string | undefined {
  const found = parent && path.length === 1 ? firstNamed(parent, path[0] ?? '') : child(parent, ...path);
  return found?.text.trim() || undefined;
}

export function localName(name: string, foldCase: boolean | undefined): string {
  const local = name.slice(name.indexOf(':') + 1);
  return foldCase ? local.toLowerCase() : local;
}
