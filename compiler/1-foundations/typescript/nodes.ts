import type {Node, SourceFile} from 'typescript/ast';

/** The nodes that hold the character at `offset`, outermost first. */
export function nodesAt(file: SourceFile, offset: number): Node[] {
  const inner = (parent: Node): Node | undefined =>
    parent.forEachChild((child) => (offset < child.end ? child : undefined));
  const nodes: Node[] = [];
  for (let node = inner(file); node && node.pos <= offset; node = inner(node)) nodes.push(node);
  return nodes;
}
