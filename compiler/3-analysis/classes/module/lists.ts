/** The lists of classes in an NgModule's decorator. */
import type {Node} from 'oxc-parser';
import {
  isClassReference,
  isDynamic,
  isReference,
  type Dynamic,
  type Value,
} from '../../resolve/values.ts';
import type {ClassReference} from '../../scope/summary.ts';
import {elementsIn, fail, fieldsIn, type DecoratorReader} from '../decorator-reader.ts';
import type {ImportGroup} from '../roles.ts';
import {bare, elementsOf, type LiteralFields} from '../syntax/nodes.ts';

export interface FlatList {
  readonly references: ClassReference[];
  /** Whether a module came with providers, as from `forRoot()`. */
  withProviders: boolean;
  /** What local mode could not follow. */
  readonly unresolved: Dynamic[];
}

export function readList(reader: DecoratorReader, fields: LiteralFields, field: string): FlatList {
  const node = fields.get(field);
  if (!node) return {references: [], withProviders: false, unresolved: []};
  const calls = field === 'imports' || field === 'exports' ? 'modules' : 'forwardRef';
  const value = reader.evaluate(node, calls);
  const values = reader.context.isolated
    ? (elementsIn(value) ?? [])
    : reader.array(node, `\`${field}\``, value);
  return flatten(reader, node, field, values);
}

/** The injector repeats each element of `imports` as it is written, if all of it is needed. */
export function readImportGroups(reader: DecoratorReader, fields: LiteralFields): ImportGroup[] {
  const list = fields.get('imports');
  if (!list) return [];
  const whole = bare(list);
  const elements = elementsOf(whole);
  if (!elements)
    return [{...readList(reader, fields, 'imports'), node: whole, code: reader.code(whole)}];
  return elements.map((element) => {
    const node = element.type === 'SpreadElement' ? element.argument : element;
    const value = reader.evaluate(node, 'modules');
    const flat = flatten(
      reader,
      list,
      'imports',
      node === element ? [value] : reader.array(list, 'What is spread', value),
    );
    return {...flat, node, code: reader.code(node)};
  });
}

function flatten(
  reader: DecoratorReader,
  list: Node,
  field: string,
  values: readonly Value[],
): FlatList {
  const flat: FlatList = {references: [], withProviders: false, unresolved: []};
  const add = (entry: Value): void => {
    const configured = configuredModule(entry);
    flat.withProviders ||= configured !== null;
    const value = configured ? configured.ngModule : entry;
    const nested = elementsIn(value);
    if (nested) nested.forEach(add);
    else if (isClassReference(value)) flat.references.push(value);
    else if (reader.context.isolated && isDynamic(value)) flat.unresolved.push(value);
    else {
      const at = isReference(value) ? reader.locateDeclaration(value.declaration) : undefined;
      const what = `Each of the \`${field}\` of \`${reader.identity.name}\``;
      fail(reader.wrongValue(list, value, what, 'a class', at));
    }
  };
  values.forEach(add);
  return flat;
}

function configuredModule(value: Value): {readonly ngModule: Value} | null {
  if (typeof value === 'object' && value?.kind === 'moduleWithProviders') return value;
  const fields = fieldsIn(value);
  return fields?.has('ngModule') ? {ngModule: fields.get('ngModule')} : null;
}
