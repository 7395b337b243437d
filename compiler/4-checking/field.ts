/** What signal forms' `[formField]` makes of the node that bears it. */
import type {DirectiveHost} from '../3-analysis/binding/subject.ts';
import type {CheckedDirective} from '../3-analysis/scope/summary.ts';
import type {Binding, Template} from '../2-parsing/template/ast.ts';
import {wholeValue} from './locate.ts';
import {classOf, hasInput, hasOutput} from './matches.ts';

/** The state that a field hands to inputs of the same name, each a signal of the field's. */
export const FIELD_STATE: readonly string[] = [
  'dirty',
  'disabled',
  'disabledReasons',
  'errors',
  'hidden',
  'invalid',
  'max',
  'maxLength',
  'min',
  'minLength',
  'name',
  'pattern',
  'pending',
  'readonly',
  'required',
  'touched',
];

const NATIVE_CONTROLS = ['input', 'select', 'textarea'];
const ACCESSOR_METHODS = ['writeValue', 'registerOnChange', 'registerOnTouched'];

export interface Field {
  /** Null when the directive is applied by a plain attribute. */
  readonly binding: Binding | null;
  /** Set when the DOM element itself is the control. `type` is null when absent. */
  readonly native: {readonly type: string | null; readonly typeIsBound: boolean} | null;
  /** False when another directive takes `formField` too, and so hands the field on. */
  readonly feedsInputs: boolean;
}

export function fieldOf(
  template: Template,
  node: DirectiveHost,
  directives: readonly CheckedDirective[],
): Field | null {
  if (!directives.some(isFieldDirective)) return null;
  const binding = node.bindings.find(({type, name}) => type === 'property' && name === 'formField');
  const takers = directives.filter((directive) => hasInput(directive, 'formField'));
  const isNative =
    node.kind === 'element' &&
    NATIVE_CONTROLS.includes(node.name) &&
    !directives.some(
      (each) => modelOf(each) || ACCESSOR_METHODS.every((name) => each.publicMethods.has(name)),
    );
  const written = node.attributes.find(({name}) => name === 'type')?.value;
  const type = (node.name === 'input' && written) || null;
  const typeIsBound =
    type === null &&
    node.bindings.some(
      (each) => each.name === 'type' && (each.type === 'property' || each.type === 'attribute'),
    );
  return {
    binding: binding ? {...binding, valueSpan: wholeValue(template, binding)} : null,
    native: isNative ? {type, typeIsBound} : null,
    feedsInputs: takers.length > 0 && takers.every(isFieldDirective),
  };
}

/** The two-way input through which a custom control holds the field's value. */
export function modelOf(directive: CheckedDirective): 'value' | 'checked' | undefined {
  return (['value', 'checked'] as const).find(
    (name) => hasInput(directive, name) && hasOutput(directive, `${name}Change`),
  );
}

/** The inputs of a directive that the field sets. */
export function fedInputs(field: Field | undefined, directive: CheckedDirective): string[] {
  if (!field?.binding || !field.feedsInputs) return [];
  const model = modelOf(directive);
  return [...(model ? [model] : []), ...FIELD_STATE.filter((name) => hasInput(directive, name))];
}

function isFieldDirective(directive: CheckedDirective): boolean {
  const declaration = classOf(directive);
  if (declaration.name !== 'FormField') return false;
  return (
    directive.reference.owner?.specifier === '@angular/forms/signals' ||
    declaration.node.body.body.some(
      (member) =>
        member.type === 'PropertyDefinition' &&
        member.computed &&
        member.key.type === 'Identifier' &&
        member.key.name === 'ɵNgFieldDirective',
    )
  );
}
