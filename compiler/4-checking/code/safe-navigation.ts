/** How `?.` bears on the types of an expression. */
import type {TemplateExpression} from '../../2-parsing/expression/ast.ts';
import type {CheckOptions} from '../options.ts';

/** Whether what follows `object` is a link of its optional chain, which parentheses would end. */
export function continuesChain(object: TemplateExpression, options: CheckOptions): boolean {
  return options.safeNavigation && options.has.safeChainsContinue && isInOptionalChain(object);
}

/** Whether `?.` stands anywhere in the run of accesses and calls that ends in `node`. */
function isInOptionalChain(node: TemplateExpression): boolean {
  switch (node.kind) {
    case 'member':
    case 'index':
      return node.optional || isInOptionalChain(node.object);
    case 'call':
      return node.optional || isInOptionalChain(node.callee);
    case 'nonNull':
      return isInOptionalChain(node.operand);
    default:
      return false;
  }
}

/** Without `strictSafeNavigationTypes`, whether what follows `node?.` goes unchecked. */
export function isUntypedWhenLoose(node: TemplateExpression): boolean {
  switch (node.kind) {
    case 'array':
    case 'object':
    case 'pipe':
      return true;
    case 'call':
      return !node.optional;
    case 'unary':
    case 'update':
    case 'nonNull':
    case 'parenthesized':
      return isUntypedWhenLoose(node.operand);
    case 'binary':
      return [node.left, node.right].some(isUntypedWhenLoose);
    case 'assignment':
      return isUntypedWhenLoose(node.value);
    case 'conditional':
      return [node.test, node.whenTrue, node.whenFalse].some(isUntypedWhenLoose);
    default:
      return false;
  }
}
