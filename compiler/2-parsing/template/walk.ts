import type {Block, Container, TemplateNode} from './ast.ts';

const NO_BLOCKS: readonly Block<string>[] = [];

/** The blocks that `node` is written as: its branches, or itself and its connected blocks. */
export function blocksOf(node: TemplateNode): readonly Block<string>[] {
  switch (node.kind) {
    case 'text':
    case 'boundText':
    case 'icu':
    case 'let':
    case 'element':
    case 'template':
    case 'projection':
      return NO_BLOCKS;
    case 'content':
      return [node];
    case 'if':
      return node.branches;
    case 'for':
      return node.empty ? [node, node.empty] : [node];
    case 'switch':
      return node.groups;
    case 'defer':
      return [node, node.placeholder, node.loading, node.error].filter((block) => block !== null);
    case 'boundary':
      return [node, ...node.handlers];
  }
}

/** What holds the children of `node`: itself, or its blocks. */
export function containersOf(node: TemplateNode): readonly Container[] {
  return node.kind === 'element' || node.kind === 'template' || node.kind === 'projection'
    ? [node]
    : blocksOf(node);
}

/** Calls `visit` with each direct child of `node`. Those of an ICU are its variables and values. */
export function forEachChildNode(node: TemplateNode, visit: (child: TemplateNode) => void): void {
  if (node.kind === 'icu') {
    for (const variable of node.variables.values()) visit(variable);
    for (const value of node.values.values()) visit(value);
    return;
  }
  const containers = containersOf(node);
  for (let i = 0; i < containers.length; i++) {
    const {children} = containers[i];
    for (let j = 0; j < children.length; j++) visit(children[j]);
  }
}

/** Calls `visit` with `nodes` and everything below them, parents first. */
export function walkTemplate(
  nodes: readonly TemplateNode[],
  visit: (node: TemplateNode) => void,
): void {
  const descend = (node: TemplateNode): void => {
    visit(node);
    forEachChildNode(node, descend);
  };
  for (const node of nodes) descend(node);
}
