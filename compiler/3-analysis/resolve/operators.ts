/** The operators that static evaluation applies to primitives. ngc knows no others. */
import type {Value} from './values.ts';

export type Primitive = string | number | boolean | null | undefined;

export function isPrimitive(value: Value): value is Primitive {
  return typeof value !== 'object' || value === null;
}

/** An enum member counts as its value. */
export function withoutEnum(value: Value): Value {
  return !isPrimitive(value) && value.kind === 'enumMember' ? value.value : value;
}

type Binary = (left: Primitive, right: Primitive) => Primitive;

const numeric =
  (apply: (left: number, right: number) => number): Binary =>
  (left, right) =>
    apply(Number(left), Number(right));

const ordered =
  (apply: (left: string | number, right: string | number) => boolean): Binary =>
  (left, right) =>
    typeof left === 'string' && typeof right === 'string'
      ? apply(left, right)
      : apply(Number(left), Number(right));

function looselyEqual(a: Primitive, b: Primitive): boolean {
  if (a == null || b == null) return a == null && b == null;
  return typeof a === typeof b ? a === b : Number(a) === Number(b);
}

export const BINARY_OPERATORS: Readonly<Record<string, Binary | undefined>> = {
  '+': (a, b) =>
    typeof a === 'string' || typeof b === 'string' ? `${a}${b}` : Number(a) + Number(b),
  '-': numeric((a, b) => a - b),
  '*': numeric((a, b) => a * b),
  '/': numeric((a, b) => a / b),
  '%': numeric((a, b) => a % b),
  '**': numeric((a, b) => a ** b),
  '&': numeric((a, b) => a & b),
  '|': numeric((a, b) => a | b),
  '^': numeric((a, b) => a ^ b),
  '<<': numeric((a, b) => a << b),
  '>>': numeric((a, b) => a >> b),
  '>>>': numeric((a, b) => a >>> b),
  '<': ordered((a, b) => a < b),
  '<=': ordered((a, b) => a <= b),
  '>': ordered((a, b) => a > b),
  '>=': ordered((a, b) => a >= b),
  '==': looselyEqual,
  '!=': (a, b) => !looselyEqual(a, b),
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
};

/** An array counts as its text, which is a number only if it has one element at most. */
function toNumber(value: Value): number {
  if (isPrimitive(value)) return Number(value);
  if (value.kind !== 'array' || value.elements.length > 1) return NaN;
  const only = value.elements[0] ?? '';
  return typeof only === 'boolean' ? NaN : toNumber(only);
}

export const UNARY_OPERATORS: Readonly<Record<string, ((value: Value) => Primitive) | undefined>> =
  {
    '!': (value) => !value,
    '+': toNumber,
    '-': (value) => -toNumber(value),
    '~': (value) => ~toNumber(value),
  };
