/** Checks that a signal form's field and the control that shows it agree. */
import type {Element, Binding} from '../../2-parsing/template/ast.ts';
import type {Field} from '../field.ts';
import type {CheckBlock} from './block.ts';
import type {ExpressionWriter} from './expressions.ts';
import {ts, type Snippet} from './fragments.ts';
import type {Routine} from './routine.ts';

/** State that only a field with such a validator has. */
const OPTIONAL_STATE = /^(?:min|max)(?:Length)?$/;

const NUMBER = 'string|number|null';
const DATE = 'string|number|Date|null';
const VALUE_TYPES = new Map([
  ['checkbox', 'boolean'],
  ['date', DATE],
  ['datetime-local', NUMBER],
  ['month', DATE],
  ['number', NUMBER],
  ['range', NUMBER],
  ['time', DATE],
  ['week', DATE],
]);

/** A text input writes back what it is given, so the field's signal must be one of these two. */
const TEXT_SIGNAL =
  '{():string;set:(value:string)=>void}|{():number|null;set:(value:number|null)=>void}';

/** The current value of some state of the field; for `value`, the signal itself. */
export function fieldState(expressions: ExpressionWriter, binding: Binding, name: string): Snippet {
  const signal = ts`(${expressions.write(binding.value)}()).${name}`;
  const read = OPTIONAL_STATE.test(name) ? ts`(${signal})?.()` : ts`${signal}()`;
  return ts`(${expressions.at(binding.valueSpan ?? binding, name === 'value' ? signal : read)})`;
}

export function checkNativeControl(
  routine: Routine,
  expressions: ExpressionWriter,
  node: Element,
  {binding, native}: Field,
  block: CheckBlock,
): void {
  if (!native) return;
  if (binding) {
    const takesNumbers = routine.options.has.textInputsTakeNumbers;
    const type = valueTypeOf(node, native) ?? (takesNumbers ? null : 'string');
    const signal = ts`${routine.marker.silent(ts`${expressions.write(binding.value)}()`)}.value`;
    const code = ts`${routine.sharedVariable(type ?? TEXT_SIGNAL)}=${type ? ts`${signal}()` : signal}`;
    block.add(expressions.at(binding.valueSpan ?? binding, code));
  }
  const value = node.bindings.find(({type, name}) => type === 'property' && name === 'value');
  if (native.type === 'radio' && value) {
    const code = ts`${routine.sharedVariable('string')}=${expressions.write(value.value)}`;
    block.add(expressions.at(value, expressions.atEndOf(value.value, code)));
  }
}

/** Null for a text input. */
function valueTypeOf(
  {name}: Element,
  {type, typeIsBound}: NonNullable<Field['native']>,
): string | null {
  if (name !== 'input') return 'string';
  if (typeIsBound) return 'string|number|boolean|Date|null';
  return type === null || type === 'text' ? null : (VALUE_TYPES.get(type) ?? 'string');
}
