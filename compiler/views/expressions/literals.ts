/** Literals in template expressions. */
import type {Expression, Regex} from '../../syntax/expression/ast.ts';

/** With `g` or `y` a regular expression remembers where it stopped, so it cannot be shared. */
export const isShareable = ({flags}: Regex): boolean => /^[dimsuv]*$/.test(flags);

/** Whether a part of an array or object can stand in its factory instead of being passed to it. */
export function isConstant(node: Expression): boolean {
  switch (node.kind) {
    case 'literal':
      return true;
    case 'regex':
      return !isShareable(node);
    case 'parenthesized':
    case 'nonNull':
      return isConstant(node.operand);
    case 'unary':
      return (node.operator === 'typeof' || node.operator === 'void') && isConstant(node.operand);
    default:
      return false;
  }
}

/** A piece of a template literal as ngc writes it, which a tag can see. */
export function rawOf(text: string): string {
  return text.replace(/[\\`]/g, '\\$&').replaceAll('${', '$\\{');
}
