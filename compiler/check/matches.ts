/** Which directives apply to a node, and which of its attributes and bindings they take. */
import type {Host} from '../binding/subject.ts';
import type {ClassDeclaration} from '../resolve/values.ts';
import type {CheckedDirective, OutputSummary} from '../scope/summary.ts';
import {withoutNamespace} from '../syntax/dom/names.ts';
import type {Attribute, Binding, EmbeddedTemplate} from '../syntax/template/ast.ts';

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
export function mergeDirectives(all: readonly CheckedDirective[]): {
  directives: readonly CheckedDirective[];
  conflicts: readonly AliasConflict[];
} {
  const conflicts: AliasConflict[] = [];
  if (!all.some(({isHostDirective}) => isHostDirective)) return {directives: all, conflicts};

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
  return {directives: [...merged.values()], conflicts};
}

export function classOf(directive: CheckedDirective): ClassDeclaration {
  return directive.reference.declaration;
}

export function hasInput({inputs}: CheckedDirective, name: string): boolean {
  return inputs.some(({alias}) => alias === name);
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

/** What can feed the inputs of a node's directives. */
export function inputSourcesOf(node: Host): readonly (Attribute | Binding)[] {
  if (node.kind === 'template' && !isTemplateTag(node)) return node.microsyntax ?? [];
  const own = [...node.bindings.filter(setsProperty), ...node.attributes];
  return node.kind === 'template' && node.microsyntax ? [...own, ...node.microsyntax] : own;
}

/** The bindings that are left to the DOM. */
export function unclaimedBindings(
  node: Host,
  directives: readonly CheckedDirective[],
): readonly Binding[] {
  if (directives.length === 0) return node.bindings;
  return node.bindings.filter(
    (binding) => !setsProperty(binding) || !directives.some((each) => hasInput(each, binding.name)),
  );
}
