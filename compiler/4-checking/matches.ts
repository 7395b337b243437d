/** Which directives apply to a node, and which of its attributes and bindings they take. */
import type {DirectiveHost} from '../3-analysis/binding/subject.ts';
import type {ClassDeclaration} from '../3-analysis/resolve/values.ts';
import type {CheckedDirective, OutputSummary} from '../3-analysis/scope/summary.ts';
import {withoutNamespace} from '../2-parsing/dom/names.ts';
import type {Attribute, Binding, EmbeddedTemplate} from '../2-parsing/template/ast.ts';

export interface Match {
  /** Host directives come before the directive that brings them. */
  readonly directives: readonly CheckedDirective[];
  readonly conflicts: readonly AliasConflict[];
  /** What sets an input of one of them. */
  readonly inputs: readonly (Attribute | Binding)[];
  /** The bindings that are left to the DOM. */
  readonly unclaimed: readonly Binding[];
}

/** One field of a host directive that is exposed under two names. */
export interface AliasConflict {
  readonly directive: string;
  readonly kind: 'input' | 'output';
  readonly property: string;
  readonly first: string;
  readonly second: string;
}

/**
 * A class applies once. A match by selector wins over a host directive, and host directives of
 * one class pool what they expose.
 */
function mergeDirectives(
  all: readonly CheckedDirective[],
  conflicts: AliasConflict[],
): CheckedDirective[] {
  const selected = all.filter(({isHostDirective}) => !isHostDirective).map(classOf);
  const merged = new Map<ClassDeclaration, CheckedDirective>();
  for (const next of all) {
    const declaration = classOf(next);
    if (next.isHostDirective && selected.includes(declaration)) continue;
    const known = merged.get(declaration);
    const pool = <Field extends OutputSummary>(
      kind: AliasConflict['kind'],
      fields: readonly Field[],
      more: readonly Field[],
    ): Field[] => {
      const added = more.filter(({property, alias: second}) => {
        const first = fields.find((field) => field.property === property)?.alias;
        if (first !== undefined && first !== second) {
          conflicts.push({directive: declaration.name, kind, property, first, second});
        }
        return first === undefined;
      });
      return [...fields, ...added];
    };
    merged.set(
      declaration,
      known
        ? {
            ...known,
            inputs: pool('input', known.inputs, next.inputs),
            outputs: pool('output', known.outputs, next.outputs),
          }
        : next,
    );
  }
  return [...merged.values()];
}

export function classOf(directive: CheckedDirective): ClassDeclaration {
  return directive.reference.declaration;
}

export function hasInput({inputs}: CheckedDirective, name: string): boolean {
  for (const input of inputs) if (input.alias === name) return true;
  return false;
}

export function takesInput(directives: readonly CheckedDirective[], name: string): boolean {
  for (const directive of directives) if (hasInput(directive, name)) return true;
  return false;
}

export function hasOutput({outputs}: CheckedDirective, name: string): boolean {
  return outputs.some(({alias}) => alias === name);
}

/** `[name]` and `[(name)]`, as against `[attr.name]` and its like. */
export function setsProperty({type}: Pick<Binding, 'type'>): boolean {
  return type === 'property' || type === 'twoWay';
}

/** Whether it is written as `<ng-template>`. */
export function isTemplateTag({name}: EmbeddedTemplate): boolean {
  return name !== null && withoutNamespace(name) === 'ng-template';
}

/** Sorts what is written on a node by whether a directive takes it. */
export function matchOf(node: DirectiveHost, applying: readonly CheckedDirective[]): Match {
  const conflicts: AliasConflict[] = [];
  const directives = applying.some(isHosted) ? mergeDirectives(applying, conflicts) : applying;
  const inputs: (Attribute | Binding)[] = [];
  const unclaimed: Binding[] = [];
  // What `*dir` copies from its element is for that element's directives.
  if (node.kind === 'element' || isTemplateTag(node)) {
    for (const binding of node.bindings) {
      if (setsProperty(binding) && takesInput(directives, binding.name)) inputs.push(binding);
      else unclaimed.push(binding);
    }
    for (const each of node.attributes) if (takesInput(directives, each.name)) inputs.push(each);
  }
  if (node.kind === 'template' && node.microsyntax) {
    for (const each of node.microsyntax) if (takesInput(directives, each.name)) inputs.push(each);
  }
  return {directives, conflicts, inputs, unclaimed};
}

function isHosted({isHostDirective}: CheckedDirective): boolean {
  return isHostDirective;
}
