/** Calls of the runtime's instructions. */
import * as js from '../javascript/build.ts';

export const instruction = (name: string): js.Expression => js.core(`ɵɵ${name}`);

export const invoke = (name: string, args: readonly js.Expression[] = []): js.Expression =>
  js.call(instruction(name), args);

/** The most values that a numbered instruction such as `ɵɵinterpolate8` takes. */
const MOST_VALUES = 8;

/** The instruction of a family that takes `count` values, and what it wants for `args`. */
export function sized(
  family: string,
  count: number,
  args: js.Expression[],
): {instruction: string; args: js.Expression[]} {
  const last = args.at(-1);
  if (args.length > 1 && last?.kind === 'literal' && last.value === '') args.pop();
  if (count > MOST_VALUES) return {instruction: `${family}V`, args: [js.array(args)]};
  return {instruction: `${family}${count}`, args};
}

/** `a{{b}}` is `family1("a", b)`, and `{{b}}` alone is `family(b)`. */
export function interpolating(
  family: string,
  texts: readonly string[],
  values: readonly js.Expression[],
): {instruction: string; args: js.Expression[]} {
  if (isLoneValue(texts)) return {instruction: family, args: [values[0]]};
  const args = [js.literal(texts[0])];
  for (let i = 0; i < values.length; i++) args.push(values[i], js.literal(texts[i + 1]));
  return sized(family, values.length, args);
}

export function isLoneValue(texts: readonly string[]): boolean {
  return texts.length === 2 && texts[0] === '' && texts[1] === '';
}

/** Drops the nulls at the end, which the runtime's defaults stand for. */
export function trimmed(args: js.Expression[]): js.Expression[] {
  while (args.at(-1) === js.NULL) args.pop();
  return args;
}

export const orNull = (value: string | number | null): js.Expression =>
  value === null ? js.NULL : js.literal(value);

export const identifierOf = (text: string): string => text.replace(/\W/g, '_');
