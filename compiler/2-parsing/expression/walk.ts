import type {TemplateExpression, Interpolation} from './ast.ts';

/** Calls `visit` with each direct child of `node`, in the order written. */
export function forEachChild(
  node: TemplateExpression | Interpolation,
  visit: (child: TemplateExpression) => void,
): void {
  switch (node.kind) {
    case 'empty':
    case 'this':
    case 'identifier':
    case 'literal':
    case 'regex':
      return;
    case 'array':
      for (const element of node.elements) visit(element);
      return;
    case 'object':
      for (const entry of node.properties) visit(entry.kind === 'spread' ? entry : entry.value);
      return;
    case 'spread':
    case 'unary':
    case 'update':
    case 'nonNull':
    case 'parenthesized':
      return visit(node.operand);
    case 'member':
      return visit(node.object);
    case 'index':
      visit(node.object);
      return visit(node.key);
    case 'call':
      visit(node.callee);
      for (const argument of node.args) visit(argument);
      return;
    case 'pipe':
      visit(node.input);
      for (const argument of node.args) visit(argument);
      return;
    case 'binary':
      visit(node.left);
      return visit(node.right);
    case 'assignment':
      visit(node.target);
      return visit(node.value);
    case 'conditional':
      visit(node.test);
      visit(node.whenTrue);
      return visit(node.whenFalse);
    case 'template':
      if (node.tag) visit(node.tag);
      for (const expression of node.expressions) visit(expression);
      return;
    case 'arrow':
      return visit(node.body);
    case 'chain':
    case 'interpolation':
      for (const expression of node.expressions) visit(expression);
      return;
    default:
      node satisfies never;
  }
}

/** Calls `visit` with `root` and everything below it, parents first. */
export function walkExpression(
  root: TemplateExpression | Interpolation,
  visit: (node: TemplateExpression) => void,
): void {
  const descend = (node: TemplateExpression): void => {
    visit(node);
    forEachChild(node, descend);
  };
  if (root.kind === 'interpolation') forEachChild(root, descend);
  else descend(root);
}

/** Whether `root` or anything below it satisfies `test`. */
export function someExpression(
  root: TemplateExpression | Interpolation,
  test: (node: TemplateExpression) => boolean,
): boolean {
  let found = false;
  walkExpression(root, (node) => (found ||= test(node)));
  return found;
}
