/** The constant folding that TypeScript applies to the members of an enum. */
import type {Node, TSEnumDeclaration, TSEnumMember} from 'oxc-parser';
import {stringOf} from '../../3-analysis/classes/syntax/nodes.ts';
import {BINARY_OPERATORS, UNARY_OPERATORS} from '../../3-analysis/resolve/operators.ts';

export type EnumConstant = string | number;

/** The value of `a`, `a.b` or `a['b']`. Null if it is not known. */
export type ConstantLookup = (name: Node) => EnumConstant | null;

export const memberName = ({id}: TSEnumMember): string | null =>
  id.type === 'Identifier' ? id.name : stringOf(id);

/** By name, in order. `outside` answers for all but the bare names of earlier members. */
export function memberValues(
  {body}: TSEnumDeclaration,
  outside: ConstantLookup,
): Map<string | null, EnumConstant | null> {
  const values = new Map<string | null, EnumConstant | null>();
  const lookup = withMembers(values, outside);
  let previous: EnumConstant | null = -1;
  for (const member of body.members) {
    if (member.initializer) previous = fold(member.initializer, lookup);
    else previous = typeof previous === 'number' ? previous + 1 : null;
    values.set(memberName(member), previous);
  }
  return values;
}

export function withMembers(
  values: ReadonlyMap<string | null, EnumConstant | null>,
  outside: ConstantLookup,
): ConstantLookup {
  return (node) =>
    node.type === 'Identifier' && values.has(node.name)
      ? (values.get(node.name) ?? null)
      : outside(node);
}

export function fold(node: Node, lookup: ConstantLookup): EnumConstant | null {
  switch (node.type) {
    case 'Literal':
      return constant(node.value);
    case 'TemplateLiteral':
      return stringOf(node);
    case 'Identifier':
    case 'MemberExpression':
      return lookup(node);
    case 'ParenthesizedExpression':
      return fold(node.expression, lookup);
    case 'UnaryExpression': {
      const operand = fold(node.argument, lookup);
      return typeof operand === 'number'
        ? constant(UNARY_OPERATORS[node.operator]?.(operand))
        : null;
    }
    case 'BinaryExpression': {
      const [left, right] = [fold(node.left, lookup), fold(node.right, lookup)];
      if (left === null || right === null) return null;
      const isNumeric = typeof left === 'number' && typeof right === 'number';
      return isNumeric || node.operator === '+'
        ? constant(BINARY_OPERATORS[node.operator]?.(left, right))
        : null;
    }
    default:
      return null;
  }
}

const constant = (value: unknown): EnumConstant | null =>
  typeof value === 'string' || typeof value === 'number' ? value : null;
