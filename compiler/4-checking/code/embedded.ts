/**
 * Embedded templates, typed and narrowed by the guards of their directives.
 * `<li *ngFor="let item of items">` becomes
 *
 *     if (NgForOf.ngTemplateContextGuard(directive, context)) { var item = context.$implicit; … }
 */
import {isIdentifierName, quote} from '../../1-foundations/javascript/escape.ts';
import type {CheckedDirective} from '../../3-analysis/scope/summary.ts';
import type {Binding, EmbeddedTemplate, Variable} from '../../2-parsing/template/ast.ts';
import type {CheckBlock} from './block.ts';
import {concat, join, ts, type Snippet} from './fragments.ts';
import type {NodeWriter} from './nodes.ts';

interface Guard {
  readonly kind: 'binding' | 'invocation' | 'context';
  readonly code: Snippet;
}

/** Holds the place of a context guard that nothing depends on. */
const UNTYPED_CONTEXT: Guard = {kind: 'context', code: '1'};

export function writeEmbeddedView(
  writer: NodeWriter,
  node: EmbeddedTemplate,
  outer: CheckBlock,
): void {
  const {routine, expressions, variables} = writer;
  const directives = writer.subject.directivesOn(node);
  const isTyped =
    node.variables.length > 0 &&
    routine.options.inputTypes &&
    directives.some(({hasContextGuard}) => hasContextGuard);
  const context = isTyped ? routine.variable('any') : null;
  const guards = directives.flatMap((each) => guardsOf(writer, node, each, context, outer));
  // In ngc's order. Where it adds no parentheses, `a || b` leaves the context untyped.
  const ordered = [...guards.slice(-1), ...guards.slice(0, -1)];
  const narrowing = ordered.map((each) => (each.kind === 'context' ? UNTYPED_CONTEXT : each));
  const narrows = guards.some(({kind}) => kind !== 'context');
  const block = outer.nested(narrows ? writer.guard(conjunction(narrowing)) : '');

  for (const variable of node.variables) {
    const name = variables.define(variable, block, context ? undefined : routine.variable('any'));
    if (!context) continue;
    const value = expressions.at(
      variable.valueSpan ?? variable,
      concat(context, accessOf(variable)),
    );
    block.declare(ts`var ${expressions.at(variable.keySpan, name)}=${value}`);
  }
  writer.writeView(node, block);
  if (!block.code) return;
  const add = (code: Snippet): void => outer.add(writer.headedBy([node], code), block.hasEffects);
  if (guards.length === 0) return add(ts`{${block.code}}`);

  const test = conjunction(ordered);
  const isHeard = ordered.at(-1)?.kind === 'invocation';
  add(ts`if(${isHeard ? test : routine.marker.silent(test)}){${block.code}}`);
}

function guardsOf(
  {routine, expressions, variables}: NodeWriter,
  node: EmbeddedTemplate,
  directive: CheckedDirective,
  context: string | null,
  block: CheckBlock,
): Guard[] {
  const {marker, imports} = routine;
  const guards: Guard[] = [];
  const call = (method: string, argument: Snippet): Snippet => {
    const instance = variables.directives.instanceOf(node, directive, block);
    return ts`${imports.nameOf(directive.reference)}.${method}(${instance},${argument})`;
  };
  for (const {input, kind} of directive.templateGuards) {
    const binding = [...node.bindings, ...(node.microsyntax ?? [])].find(
      (each): each is Binding => each.kind === 'binding' && each.name === input,
    );
    if (!binding) continue;
    const value = marker.silent(
      binding.value.kind === 'interpolation'
        ? expressions.write(binding.value)
        : expressions.spliced(binding.value),
    );
    const code =
      kind === 'binding'
        ? value
        : expressions.at(binding.value, call(`ngTemplateGuard_${input}`, value));
    guards.push({kind, code});
  }
  if (directive.hasContextGuard && routine.options.inputTypes) {
    const code = context && marker.silent(call('ngTemplateContextGuard', context));
    guards.push(code ? {kind: 'context', code} : UNTYPED_CONTEXT);
  }
  return guards;
}

function conjunction(guards: readonly Guard[]): Snippet {
  return join(
    guards.map(({code}) => code),
    '&&',
  );
}

function accessOf({value}: Variable): string {
  const path = value.trim() || '$implicit';
  return path.split('.').every(isIdentifierName) ? `.${path}` : `[${quote(path)}]`;
}
