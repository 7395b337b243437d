/**
 * Embedded templates, typed and narrowed by the guards of their directives.
 * `<li *ngFor="let item of items">` becomes
 *
 *     if (NgForOf.ngTemplateContextGuard(directive, context)) { var item = context.$implicit; … }
 */
import {isIdentifierName, quote} from '../../1-foundations/javascript/escape.ts';
import type {CheckedDirective} from '../../3-analysis/scope/summary.ts';
import type {Binding, EmbeddedTemplate, Variable} from '../../2-parsing/template/ast.ts';

import type {NodeWriter} from './nodes.ts';
import {CheckBlock} from './routine.ts';

interface Guard {
  readonly kind: 'binding' | 'invocation' | 'context';
  readonly code: string;
}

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
  const narrowing = guards.filter(({kind}) => kind !== 'context');
  const block = new CheckBlock(outer, narrowing.length > 0 ? `if(${conjunction(narrowing)})` : '');

  for (const variable of node.variables) {
    const name = variables.define(variable, block, context ? undefined : routine.variable('any'));
    if (!context) continue;
    const value = expressions.at(variable.valueSpan ?? variable, context + accessOf(variable));
    block.declare(`var ${expressions.at(variable.keySpan, name)}=${value}`);
  }
  writer.writeView(node, block);
  if (!block.code) return;
  if (guards.length === 0) return outer.add(writer.headedBy([node], `{${block.code}}`));

  // In ngc's order, and like there without parentheses: `a || b` leaves the context untyped.
  const ordered = [...guards.slice(-1), ...guards.slice(0, -1)];
  const test = conjunction(ordered);
  const isHeard = ordered.at(-1)?.kind === 'invocation';
  const statement = `if(${isHeard ? test : routine.marker.silent(test)}){${block.code}}`;
  outer.add(writer.headedBy([node], statement));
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
  const call = (method: string, argument: string): string => {
    const instance = variables.directives.instanceOf(node, directive, block);
    return `${imports.nameOf(directive.reference)}.${method}(${instance},${argument})`;
  };
  for (const {input, kind} of directive.templateGuards) {
    const binding = [...node.bindings, ...(node.microsyntax ?? [])].find(
      (each): each is Binding => each.kind === 'binding' && each.name === input,
    );
    if (!binding) continue;
    const value = marker.silent(expressions.write(binding.value));
    const code =
      kind === 'binding'
        ? value
        : expressions.at(binding.value, call(`ngTemplateGuard_${input}`, value));
    guards.push({kind, code});
  }
  if (context && directive.hasContextGuard) {
    guards.push({kind: 'context', code: marker.silent(call('ngTemplateContextGuard', context))});
  }
  return guards;
}

function conjunction(guards: readonly Guard[]): string {
  return guards.map(({code}) => code).join('&&');
}

function accessOf({value}: Variable): string {
  const path = value.trim() || '$implicit';
  return path.split('.').every(isIdentifierName) ? `.${path}` : `[${quote(path)}]`;
}
