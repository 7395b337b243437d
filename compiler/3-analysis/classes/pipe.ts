import type {Node} from 'oxc-parser';
import {CLASSES} from '../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {PipeMetadata} from '../metadata/model.ts';
import {readStandalone, requireCall, requireLiteral} from './arguments.ts';
import {readFactory} from './injection/constructor.ts';
import {fail, type DecoratorReader} from './decorator-reader.ts';
import {readReflection} from './reflection.ts';
import type {PipeRole} from './roles.ts';
import {bare, fieldsOf, NO_FIELDS} from './syntax/nodes.ts';
import type {Decorator} from './syntax/shape.ts';

export function readPipe(reader: DecoratorReader, decorator: Decorator): PipeRole {
  requireCall(reader, decorator);
  const argument = decorator.args?.at(0);
  const literal =
    argument && !isNameless(argument) ? requireLiteral(reader, bare(argument), 'Pipe') : null;
  const fields = literal ? fieldsOf(literal) : NO_FIELDS;
  const [name, pure] = [fields.get('name'), fields.get('pure')];
  if (literal && !name) {
    fail(diagnose(CLASSES.missingPipeName, reader.locate(literal), {name: reader.identity.name}));
  }
  const definition: PipeMetadata = {
    ...reader.identity,
    kind: 'pipe',
    pipeName: name ? reader.string(name, "A pipe's `name`") : null,
    pure: !pure || reader.boolean(pure, '`pure`'),
    standalone: readStandalone(reader, fields),
  };
  return {
    kind: 'pipe',
    decorator,
    definition,
    outline: {kind: 'pipe', name: definition.pipeName, standalone: definition.standalone},
    factory: readFactory(reader, 'Pipe', true),
    reflection: readReflection(reader),
  };
}

/** `@Pipe(null!)` is how a pipe without a name gets past the decorator's type. */
function isNameless(argument: Node): boolean {
  if (argument.type !== 'TSNonNullExpression') return false;
  return argument.expression.type === 'Literal' && argument.expression.raw === 'null';
}
