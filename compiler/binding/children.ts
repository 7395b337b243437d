import type {Expression, Interpolation} from '../syntax/expression/ast.ts';

export function forEachOperand(
  node: Expression | Interpolation,
  visit: (child: Expression) => void,
): void {
  switch (node.kind) {
    case 'array':
      return node.elements.forEach((e) => visit(e));
    case 'object':
      return node.properties.forEach((p) => visit(p.kind === 'spread' ? p : p.value));
    case 'spread':
    case 'unary':
    case 'nonNull':
    case 'parenthesized':
      return visit(node.operand);
    case 'member':
      return visit(node.object);
    case 'index':
      return [node.object, node.key].forEach((e) => visit(e));
    case 'call':
      return [node.callee, ...node.args].forEach((e) => visit(e));
    case 'pipe':
      return [node.input, ...node.args].forEach((e) => visit(e));
    case 'binary':
      return [node.left, node.right].forEach((e) => visit(e));
    case 'assignment':
      return [node.target, node.value].forEach((e) => visit(e));
    case 'conditional':
      return [node.test, node.whenTrue, node.whenFalse].forEach((e) => visit(e));
    case 'template':
      if (node.tag) visit(node.tag);
      return node.expressions.forEach((e) => visit(e));
    case 'chain':
    case 'interpolation':
      return node.expressions.forEach((e) => visit(e));
    case 'arrow':
      return visit(node.body);
    default:
  }
}
