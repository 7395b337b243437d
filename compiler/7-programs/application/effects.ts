import type {Node} from 'oxc-parser';

/**
 * Whether evaluating an expression only makes its value. Reading a property counts as that, as it
 * does under the Angular CLI. A call does if `isPure` says so, or a comment before it in `text`.
 */
export function hasNoEffects(
  expression: Node,
  isPure: (call: Node) => boolean = () => false,
  text = '',
): boolean {
  const isInert = (node: Node | null): boolean => {
    switch (node?.type) {
      case undefined:
      case 'Literal':
      case 'Identifier':
      case 'PrivateIdentifier':
      case 'ThisExpression':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return true;
      case 'TemplateLiteral':
        return node.expressions.every(isInert);
      case 'UnaryExpression':
        return node.operator !== 'delete' && isInert(node.argument);
      case 'BinaryExpression':
      case 'LogicalExpression':
        return isInert(node.left) && isInert(node.right);
      case 'ConditionalExpression':
        return [node.test, node.consequent, node.alternate].every(isInert);
      case 'MemberExpression':
        return isInert(node.object) && isInert(node.property);
      case 'ArrayExpression':
        return node.elements.every(isInert);
      case 'ObjectExpression':
        return node.properties.every(isInert);
      case 'Property':
        return isInert(node.key) && isInert(node.value);
      case 'CallExpression':
      case 'NewExpression':
        return (isPure(node) || isMarkedPure(node, text)) && node.arguments.every(isInert);
      default:
        return false;
    }
  };
  return isInert(expression);
}

const PURE_COMMENT = /\/\*\s*[@#]__PURE__\s*\*\/\s*$/;
const LONGEST_COMMENT = 40;

const isMarkedPure = ({start}: Node, text: string): boolean =>
  PURE_COMMENT.test(text.slice(Math.max(0, start - LONGEST_COMMENT), start));
