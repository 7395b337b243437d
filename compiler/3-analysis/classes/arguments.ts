/** The arguments of decorators, and the fields that several of them share. */
import type {Node, ObjectExpression} from 'oxc-parser';
import {CLASSES} from '../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../1-foundations/diagnostics/diagnostic.ts';
import {CORE} from '../../1-foundations/javascript/build.ts';
import {isReference} from '../resolve/values.ts';
import type {Schema} from '../scope/summary.ts';
import {fail, type DecoratorReader} from './decorator-reader.ts';
import type {LiteralFields} from './syntax/nodes.ts';
import type {Decorator} from './syntax/shape.ts';

export function failArgumentCount(
  reader: DecoratorReader,
  name: string,
  at: Node,
  expected: string,
): never {
  return fail(diagnose(CLASSES.argumentCount, reader.locate(at), {decorator: name, expected}));
}

export function optionalArgument(
  reader: DecoratorReader,
  {args, node, written}: Decorator,
): Node | null {
  if (args && args.length > 1) failArgumentCount(reader, written, node, 'at most one argument');
  return args?.at(0) ?? null;
}

export function requireCall(reader: DecoratorReader, {args, node, written}: Decorator): void {
  if (!args) fail(diagnose(CLASSES.notCalled, reader.locate(node), {decorator: written}));
}

export function requireLiteral(
  reader: DecoratorReader,
  node: Node,
  decorator: string,
): ObjectExpression {
  if (node.type === 'ObjectExpression') return node;
  const what = `This argument of @${decorator}`;
  return fail(diagnose(CLASSES.argumentNotLiteral, reader.locate(node), {what}));
}

export function readStandalone(reader: DecoratorReader, fields: LiteralFields): boolean {
  const node = fields.get('standalone');
  if (!node || reader.boolean(node, '`standalone`')) return true;
  if (reader.context.options.strictStandalone) {
    const {name} = reader.identity;
    reader.diagnostics.push(diagnose(CLASSES.standaloneRequired, reader.locate(node), {name}));
  }
  return false;
}

export function readSchemas(reader: DecoratorReader, fields: LiteralFields): Schema[] {
  const node = fields.get('schemas');
  if (!node || reader.context.isolated) return [];
  return reader.array(node, '`schemas`').map((value) => {
    const name = isReference(value) && value.owner?.specifier === CORE && value.declaration.name;
    if (name === 'CUSTOM_ELEMENTS_SCHEMA' || name === 'NO_ERRORS_SCHEMA') return name;
    const expected = 'CUSTOM_ELEMENTS_SCHEMA or NO_ERRORS_SCHEMA';
    return fail(reader.wrongValue(node, value, 'Each element of `schemas`', expected));
  });
}
