/** Literals in template expressions. */
import type {TemplateExpression, Regex} from '../../../2-parsing/expression/ast.ts';
import type {Unit} from './unit.ts';

/** With `g` or `y` a regular expression remembers where it stopped, so it cannot be shared. */
export const isShared = ({flags}: Regex, unit: Unit): boolean =>
  !unit.keepsRegexes &&
  !flags.includes('g') &&
  !(flags.includes('y') && unit.release.has.stickyRegexesInPlace);

/** Whether a part of an array or object can stand in its factory instead of being passed to it. */
export function isConstant(node: TemplateExpression, unit: Unit): boolean {
  switch (node.kind) {
    case 'literal':
      return true;
    case 'regex':
      return !isShared(node, unit);
    case 'parenthesized':
    case 'nonNull':
      return isConstant(node.operand, unit);
    case 'unary':
      return (
        (node.operator === 'typeof' || node.operator === 'void') && isConstant(node.operand, unit)
      );
    default:
      return false;
  }
}

/** A piece of a template literal as ngc writes it, which a tag can see. */
export function rawOf(text: string): string {
  return text.replace(/[\\`]/g, '\\$&').replaceAll('${', '$\\{');
}
