export interface Placed<Node> {
  readonly node: Node;
  readonly father?: Node;
  /** 1 at the top. */
  readonly level: number;
  readonly sort: number;
  /** The `sort` of the last node below it, or its own. */
  endSort: number;
}

/** A tree as Netvisor lists it: flat, with fathers first. A node whose ancestors form a loop starts at the top. */
export function flatten<Node>(nodes: readonly Node[], fatherOf: (node: Node) => Node | undefined): Placed<Node>[] {
  const children = new Map<Node | undefined, Node[]>();
  for (const node of nodes) {
    const siblings = children.get(fatherOf(node)) ?? [];
    siblings.push(node);
    children.set(fatherOf(node), siblings);
  }
  const placed = new Map<Node, Placed<Node>>();
  const place = (node: Node, level: number, father?: Node): void => {
    if (placed.has(node)) return;
    const row = { node, father, level, sort: placed.size, endSort: 0 };
    placed.set(node, row);
    for (const child of children.get(node) ?? []) place(child, level + 1, node);
    row.endSort = placed.size - 1;
  };
  for (const node of [...(children.get(undefined) ?? []), ...nodes]) place(node, 1);
  return [...placed.values()];
}
