/** Decides where an expression needs parentheses. */
import type {BinaryOperator, Expression} from './ast.ts';

export const SEQUENCE = 0;
export const ASSIGNMENT = 1;
export const CONDITIONAL = 2;
export const UNARY = 12;
export const POSTFIX = 13;

const OPERATOR_PRECEDENCE: Readonly<Record<BinaryOperator, number>> = {
  '=': ASSIGNMENT,
  '+=': ASSIGNMENT,
  '-=': ASSIGNMENT,
  '*=': ASSIGNMENT,
  '/=': ASSIGNMENT,
  '%=': ASSIGNMENT,
  '**=': ASSIGNMENT,
  '&&=': ASSIGNMENT,
  '||=': ASSIGNMENT,
  '??=': ASSIGNMENT,
  '??': 3,
  '||': 3,
  '&&': 4,
  '|': 5,
  '&': 6,
  '==': 7,
  '!=': 7,
  '===': 7,
  '!==': 7,
  '<': 8,
  '>': 8,
  '<=': 8,
  '>=': 8,
  in: 8,
  instanceof: 8,
  '+': 9,
  '-': 9,
  '*': 10,
  '/': 10,
  '%': 10,
  '**': 11,
};

type Binary = Extract<Expression, {kind: 'binary'}>;

/**
 * Which of Angular's tools the output must equal. They differ in the operators whose right operand
 * loses its parentheses: the compiler prints `a * (b * c)` flat, and the linker `a && (b && c)`.
 */
export type Grouping = 'compiler' | 'linker';

export function precedenceOf(node: Expression): number {
  switch (node.kind) {
    case 'sequence':
      return SEQUENCE;
    case 'arrow':
    case 'spread':
      return ASSIGNMENT;
    case 'source':
      return node.primary ? POSTFIX : ASSIGNMENT;
    case 'conditional':
      return CONDITIONAL;
    case 'binary':
      return OPERATOR_PRECEDENCE[node.operator];
    case 'unary':
    case 'update':
      return UNARY;
    case 'literal':
      return isNegative(node.value) ? UNARY : POSTFIX;
    default:
      return POSTFIX;
  }
}

export function isNegative(value: unknown): boolean {
  return typeof value === 'number' && (value < 0 || Object.is(value, -0));
}

/** The lowest precedence that the left operand may have without parentheses. */
export function leftMinimum({operator, left}: Binary): number {
  const own = OPERATOR_PRECEDENCE[operator];
  if (own === ASSIGNMENT || operator === '**' || mixesNullish(operator, left)) return POSTFIX;
  return own;
}

/** The lowest precedence that the right operand may have without parentheses. */
export function rightMinimum(node: Binary, grouping: Grouping): number {
  const own = OPERATOR_PRECEDENCE[node.operator];
  if (mixesNullish(node.operator, node.right)) return POSTFIX;
  return own === ASSIGNMENT || node.operator === '**' || regroups(node, grouping) ? own : own + 1;
}

/** `??` beside `||` or `&&` is a syntax error. */
function mixesNullish(operator: BinaryOperator, operand: Expression): boolean {
  if (operand.kind !== 'binary') return false;
  const other = operator === '??' ? operand.operator : operand.operator === '??' ? operator : null;
  return other === '||' || other === '&&';
}

function regroups({operator, left, right}: Binary, grouping: Grouping): boolean {
  if (right.kind !== 'binary' || right.operator !== operator) return false;
  if (grouping === 'linker') return operator === '&&' || operator === '||' || operator === '??';
  if (operator !== '+') return operator === '*' || operator === '|' || operator === '&';
  const type = literalSumType(left);
  return type !== null && type === literalSumType(right);
}

/** The type of a sum all of whose terms are number literals, or all string literals. */
function literalSumType(node: Expression): string | null {
  if (node.kind === 'literal') {
    const type = typeof node.value;
    return type === 'string' || (type === 'number' && !isNegative(node.value)) ? type : null;
  }
  if (node.kind !== 'binary' || node.operator !== '+') return null;
  const type = literalSumType(node.left);
  return type !== null && type === literalSumType(node.right) ? type : null;
}

/** The operand whose first token is also the first token of `node`, if nothing is parenthesized. */
export function leftmostOf(node: Expression): Expression {
  for (;;) {
    const next = firstOperandOf(node);
    if (!next) return node;
    node = next;
  }
}

function firstOperandOf(node: Expression): Expression | null {
  switch (node.kind) {
    case 'member':
    case 'index':
      return node.object;
    case 'call':
      return node.callee;
    case 'binary':
      return node.left;
    case 'conditional':
      return node.test;
    case 'sequence':
      return node.expressions[0];
    case 'template':
      return node.tag;
    case 'update':
      return node.prefix ? null : node.operand;
    default:
      return null;
  }
}

/** Whether the text of `node` could begin the arguments of a generic call. */
export function startsLikeArguments(node: Expression, minimum: number): boolean {
  for (let link: Expression | null = node; link; link = firstOperandOf(link)) {
    if (precedenceOf(link) < minimum) return true;
    if (link.kind === 'parenthesized' || link.kind === 'regex') return true;
    if (link.kind === 'template' && !link.tag) return true;
    minimum = link.kind === 'binary' ? leftMinimum(link) : POSTFIX;
  }
  return false;
}

/** Whether a chain of accesses has a `?.`, or with `orCall` a call, which `new` would take. */
export function chainHasOptional(node: Expression, orCall: boolean): boolean {
  for (let link: Expression | null = node; link; link = firstOperandOf(link)) {
    if ('optional' in link && link.optional) return true;
    if (orCall && (link.kind === 'call' || link.kind === 'dynamicImport')) return true;
    if (orCall && link.kind === 'source') return /[(?]/.test(sourceTextOf(link));
  }
  return false;
}

export function sourceTextOf({source}: Extract<Expression, {kind: 'source'}>): string {
  return source.file.text.slice(source.start, source.end);
}
