/** Shorthands for the nodes of `ast.ts`. Import as `* as js`. */
import type {BinaryOperator, Expression, LiteralValue, Property, Statement} from './ast.ts';

export type * from './ast.ts';

export const CORE = '@angular/core';

export const literal = (value: LiteralValue): Expression => ({kind: 'literal', value});
export const NULL = literal(null);
export const name = (text: string): Expression => ({kind: 'name', name: text});
/** An export of `@angular/core`. */
export const core = (symbol: string): Expression => ({kind: 'import', module: CORE, name: symbol});
export const array = (elements: readonly Expression[]): Expression => ({kind: 'array', elements});
export const member = (owner: Expression, key: string): Expression => ({
  kind: 'member',
  object: owner,
  name: key,
});
export const index = (owner: Expression, key: Expression): Expression => ({
  kind: 'index',
  object: owner,
  key,
});
export const call = (callee: Expression, args: readonly Expression[] = []): Expression => ({
  kind: 'call',
  callee,
  args,
});
export const pureCall = (callee: Expression, args: readonly Expression[] = []): Expression => ({
  kind: 'call',
  callee,
  args,
  pure: true,
});
export const binary = (
  left: Expression,
  operator: BinaryOperator,
  right: Expression,
): Expression => ({kind: 'binary', operator, left, right});
export const conditional = (
  test: Expression,
  whenTrue: Expression,
  whenFalse: Expression,
): Expression => ({kind: 'conditional', test, whenTrue, whenFalse});
export const arrow = (
  params: readonly string[],
  body: Expression | readonly Statement[],
): Expression => ({kind: 'arrow', params, body});
export const fn = (
  text: string | null,
  params: readonly string[],
  body: readonly Statement[],
): Expression => ({kind: 'function', name: text, params, body});

/** An object literal with fixed keys, in order. Null and undefined entries are left out. */
export function object(
  fields: Readonly<Record<string, Expression | null | undefined>>,
): Expression {
  const properties: Property[] = [];
  for (const key in fields) {
    const value = fields[key];
    if (value) properties.push({key, value});
  }
  return {kind: 'object', properties};
}

export const statement = (expression: Expression): Statement => ({kind: 'expression', expression});
export const returns = (value: Expression): Statement => ({kind: 'return', value});
export const constant = (text: string, value: Expression): Statement => ({
  kind: 'variable',
  keyword: 'const',
  name: text,
  value,
});
export const variable = (text: string, value: Expression | null = null): Statement => ({
  kind: 'variable',
  keyword: 'let',
  name: text,
  value,
});
export const when = (
  test: Expression,
  whenTrue: readonly Statement[],
  whenFalse: readonly Statement[] = [],
): Statement => ({kind: 'if', test, whenTrue, whenFalse});
