import type {Expression, Statement} from '../../1-foundations/javascript/ast.ts';

type Code = Expression | Statement;

/** Visits generated code in the order in which it is printed, parents first. */
export function walkCode(node: Code, visit: (node: Code) => void): void {
  visit(node);
  for (const child of childrenOf(node)) if (child) walkCode(child, visit);
}

function childrenOf(node: Code): readonly (Code | null)[] {
  switch (node.kind) {
    case 'literal':
    case 'regex':
    case 'name':
    case 'import':
    case 'source':
      return [];
    case 'dynamicImport':
      return typeof node.module === 'string' ? [] : [node.module];
    case 'array':
      return node.elements;
    case 'object':
      return node.properties.map((each) => ('key' in each ? each.value : each.spread));
    case 'spread':
    case 'unary':
    case 'update':
    case 'parenthesized':
      return [node.operand];
    case 'member':
      return [node.object];
    case 'index':
      return [node.object, node.key];
    case 'call':
    case 'new':
      return [node.callee, ...node.args];
    case 'binary':
      return [node.left, node.right];
    case 'conditional':
      return [node.test, node.whenTrue, node.whenFalse];
    case 'sequence':
      return node.expressions;
    case 'template':
      return [node.tag, ...node.expressions];
    case 'function':
      return node.body;
    case 'arrow':
      return 'kind' in node.body ? [node.body] : node.body;
    case 'expression':
      return [node.expression];
    case 'variable':
    case 'return':
      return [node.value];
    case 'if':
      return [node.test, ...node.whenTrue, ...node.whenFalse];
  }
}
