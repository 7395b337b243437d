/**
 * Finds the type arguments of a generic directive, by passing its inputs to a generic function:
 *
 *     <T = any>(inputs: Pick<List<T>, "items" | "selected">) => List<T>
 */
import {isIdentifierName, quote} from '../../1-foundations/javascript/escape.ts';
import type {CheckedDirective, CheckedInput} from '../../3-analysis/scope/summary.ts';
import {join, ts, type Snippet} from './fragments.ts';
import type {Routine} from './routine.ts';
import {copyType, genericsOf} from './types.ts';

export interface Argument {
  readonly property: string;
  readonly value: Snippet;
}

/** Errors are left to the assignments that follow. With null for `given`, nothing is inferred. */
export function inferenceCall(
  routine: Routine,
  directive: CheckedDirective,
  given: readonly Argument[] | null,
): Snippet {
  const infer = routine.sharedVariable(signatureOf(routine, directive));
  if (!given) return `${infer}(null!)`;
  const entries = given.map(({property, value}) => ts`${quote(property)}:${value}`);
  for (const {property} of directive.inputs) {
    if (!given.some((each) => each.property === property))
      entries.push(`${quote(property)}:0 as any`);
  }
  return routine.marker.silent(ts`${infer}({${join(entries)}})`);
}

/** The type that a transform or an `ngAcceptInputType_` member lets an input take. */
export function acceptedType(
  {imports}: Routine,
  directive: CheckedDirective,
  {property, transformType}: CheckedInput,
): string {
  if (transformType === 'unknown') return transformType;
  if (transformType)
    return copyType(imports.resolver.ids.siteWith(transformType), imports) ?? 'any';
  const owner = imports.nameOf(directive.reference);
  const member = `ngAcceptInputType_${property}`;
  return isIdentifierName(member)
    ? `typeof ${owner}.${member}`
    : `(typeof ${owner})[${quote(member)}]`;
}

function signatureOf(routine: Routine, directive: CheckedDirective): string {
  const {imports} = routine;
  const {parameters, instance} = genericsOf(directive.reference, imports);
  const keysOf = (inputs: readonly CheckedInput[]): string =>
    inputs.map(({property}) => quote(property)).join('|');
  const signals = directive.inputs.filter(({signal}) => signal);
  const coerced = directive.inputs.filter((input) => !input.signal && input.coerced);
  const plain = directive.inputs.filter((input) => !input.signal && !input.coerced);

  const parts: string[] = [];
  if (plain.length > 0) parts.push(`Pick<${instance},${keysOf(plain)}>`);
  if (coerced.length > 0) {
    const fields = coerced.map(
      (input) => `${quote(input.property)}:${acceptedType(routine, directive, input)}`,
    );
    parts.push(`{${fields.join()}}`);
  }
  if (signals.length > 0) {
    const unwrap = imports.core('ɵUnwrapDirectiveSignalInputs');
    parts.push(`${unwrap}<${instance},${keysOf(signals)}>`);
  }
  return `${parameters}(inputs:${parts.join('&') || '{}'})=>${instance}`;
}
