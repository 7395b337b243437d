/** Which expressions can be written to. */
import type {TemplateExpression} from './ast.ts';

/** Whether `++` and `--` apply. */
export function isUpdatable(operand: TemplateExpression): boolean {
  let target = withoutCasts(operand);
  while (target.kind === 'parenthesized') target = withoutCasts(target.operand);
  return isPlainAccess(target);
}

/** Whether a two-way binding can write back. It takes no parentheses, and no `?.` on the way. */
export function isTwoWayTarget(value: TemplateExpression): boolean {
  let link = withoutCasts(value);
  if (!isPlainAccess(link)) return false;
  for (;;) {
    if (link.kind === 'member' || link.kind === 'index') {
      if (link.optional) return false;
      link = link.object;
    } else if (link.kind === 'call' && !link.optional) link = link.callee;
    else if (link.kind === 'parenthesized') link = link.operand;
    else return true;
  }
}

function isPlainAccess(node: TemplateExpression): boolean {
  if (node.kind === 'member' || node.kind === 'index') return !node.optional;
  return node.kind === 'identifier';
}

/** `a` for `a!` and `$any(a)`. */
function withoutCasts(expression: TemplateExpression): TemplateExpression {
  for (let node = expression; ;) {
    if (node.kind === 'nonNull') node = node.operand;
    else if (node.kind !== 'call' || node.optional || node.args.length !== 1) return node;
    else if (node.callee.kind === 'identifier' && node.callee.name === '$any') node = node.args[0];
    else return node;
  }
}
