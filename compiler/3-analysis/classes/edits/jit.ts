/**
 * Prepares a class that says `jit` for the compiler in the browser. Its inner decorators become
 * static data, in which parameters may name classes that are declared further down.
 */
import type {TSType} from 'oxc-parser';
import * as js from '../../../1-foundations/javascript/build.ts';
import {parameterType} from '../../resolve/injection.ts';
import type {DecoratorReader} from '../decorator-reader.ts';
import {reflectDecorators, reflectSignal} from '../reflection.ts';
import type {SourceEdit} from '../result.ts';
import {angularOnly, findDecorator, type Parameter} from '../syntax/shape.ts';

export function jitMembers(reader: DecoratorReader): SourceEdit {
  const {shape} = reader;
  const hasSignals = findDecorator(shape, 'Component') ?? findDecorator(shape, 'Directive');
  const decorated = new Map<string, js.Expression>();
  for (const member of shape.members) {
    const value =
      angularOnly(member.decorators).length > 0
        ? reflectDecorators(reader, member.decorators)
        : hasSignals && reflectSignal(reader, member, false);
    if (value) decorated.set(member.name, value);
  }
  const replacement: (string | js.Expression)[] = [];
  if (shape.parameters) {
    const parameters = shape.parameters.map((parameter) => describe(reader, parameter));
    replacement.push(';\nstatic ctorParameters = ', js.arrow([], js.array(parameters)));
  }
  if (decorated.size > 0) {
    const properties = [...decorated].map(([key, value]) => ({key, value}));
    replacement.push(';\nstatic propDecorators = ', {kind: 'object', properties});
  }
  const at = shape.declaration.node.end - 1;
  return {start: at, end: at, replacement: replacement.length > 0 ? [...replacement, ';\n'] : []};
}

function describe(reader: DecoratorReader, {node, decorators}: Parameter): js.Expression {
  const type = parameterType(node);
  const isDecorated = angularOnly(decorators).length > 0;
  if (!type && !isDecorated) return js.NULL;
  const {token} = reader.context.resolver.tokenOf(reader.shape.declaration, node);
  const builtIn = type && builtInOf(type);
  return js.object({
    type: token ?? (builtIn ? js.name(builtIn) : js.literal(undefined)),
    decorators: isDecorated ? reflectDecorators(reader, decorators) : null,
  });
}

const BUILT_INS: Partial<Record<TSType['type'], string>> = {
  TSArrayType: 'Array',
  TSBooleanKeyword: 'Boolean',
  TSConstructorType: 'Function',
  TSFunctionType: 'Function',
  TSNumberKeyword: 'Number',
  TSObjectKeyword: 'Object',
  TSStringKeyword: 'String',
  TSTupleType: 'Array',
};

const WRAPPERS: Partial<Record<string, string>> = {
  boolean: 'Boolean',
  number: 'Number',
  string: 'String',
};

/** The global constructor that stands for a type at run time. */
function builtInOf(type: TSType): string | undefined {
  if (type.type === 'TSUnionType') {
    const rest = type.types.filter((each) => each.type !== 'TSNullKeyword');
    return rest.length === 1 ? builtInOf(rest[0]) : undefined;
  }
  const literal = type.type === 'TSLiteralType' ? type.literal : null;
  return literal?.type === 'Literal' ? WRAPPERS[typeof literal.value] : BUILT_INS[type.type];
}
