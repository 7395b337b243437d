import type {Node} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type {HostDirective, TypeReference} from '../../metadata/model.ts';
import {dottedName} from '../../resolve/nodes.ts';
import {
  isClassReference,
  isDynamic,
  isReference,
  locationOf,
  type Dynamic,
  type Reference,
  type Value,
} from '../../resolve/values.ts';
import type {ClassReference} from '../../scope/summary.ts';
import {elementsIn, fail, fieldsIn, type DecoratorReader} from '../decorator-reader.ts';
import {nameForTypings} from '../typings.ts';
import {parseAlias} from './bindings.ts';
import {inKeyOrder} from './key-order.ts';

export interface DeclaredHostDirective extends HostDirective {
  /** Null when local mode cannot see the class. */
  readonly reference: ClassReference | null;
}

export function readHostDirectives(reader: DecoratorReader, list: Node): DeclaredHostDirective[] {
  const entries = reader.array(list, '`hostDirectives`', reader.evaluate(list, 'forwardRef'));
  return entries.map((entry) => {
    const options = fieldsIn(entry);
    const value = options ? options.get('directive') : entry;
    const exposed = (field: string) => exposedNames(reader, list, field, options?.get(field));
    const reference = isClassReference(value) ? value : null;
    let directive: TypeReference;
    const named = reference ?? (reader.context.isolated && isReference(value) ? value : null);
    if (named) directive = referTo(reader, named);
    else if (reader.context.isolated && isDynamic(value)) directive = unresolved(reader, value);
    else fail(reader.wrongValue(list, value, 'A host directive', 'a class'));
    const forwardRef = named?.synthetic ?? false;
    return {
      reference,
      directive,
      forwardRef,
      inputs: exposed('inputs'),
      outputs: exposed('outputs'),
    };
  });
}

function referTo(reader: DecoratorReader, reference: Reference): TypeReference {
  const {context, file} = reader;
  const value = context.resolver.tryRefer(reference, file)?.expression;
  const type = context.resolver.tryRefer(reference, file, 'type')?.expression;
  // Only an error needs the place of the class, and reading that would tie this file to its text.
  if (value && type) return {value: context.release.has.reusedImports ? value : type, type};
  return reader.refer(reference, reader.locateDeclaration(reference.declaration));
}

function unresolved(reader: DecoratorReader, value: Dynamic): TypeReference {
  const {node, file} = value;
  if (node.type !== 'Identifier' && (node.type !== 'MemberExpression' || node.computed)) {
    fail(diagnose(CLASSES.expressionInLocalMode, locationOf(value), {what: 'This host directive'}));
  }
  const code = reader.code(node, file);
  const isNamedHere = file === reader.file && dottedName(node);
  return {value: code, type: isNamedHere ? nameForTypings(reader, node) : code};
}

function exposedNames(
  reader: DecoratorReader,
  list: Node,
  field: string,
  value: Value,
): Map<string, string> | null {
  if (!elementsIn(value)) return null;
  const entries = reader.strings(list, `the \`${field}\` of a host directive`, value);
  return inKeyOrder(new Map(entries.map(parseAlias).map(({property, alias}) => [property, alias])));
}
