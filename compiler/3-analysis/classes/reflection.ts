/** A class's decorators as data, which outlive their removal so that TestBed can compile it anew. */
import {CLASSES} from '../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../1-foundations/diagnostics/diagnostic.ts';
import * as js from '../../1-foundations/javascript/build.ts';
import type {ReflectionMetadata} from '../metadata/model.ts';
import {signalAlias} from './directive/bindings.ts';
import {fail, type DecoratorReader} from './decorator-reader.ts';
import {stringOf} from './syntax/nodes.ts';
import {angularOnly, type Decorator, type Parameter, type ShapedMember} from './syntax/shape.ts';

export interface ReflectionOptions {
  /** Whether fields that signal functions initialise count as decorated. */
  readonly signals?: boolean;
  /** Stands for the arguments of one class decorator. */
  readonly replaced?: {readonly decorator: Decorator; readonly argument: js.Expression} | null;
}

export function readReflection(
  reader: DecoratorReader,
  {signals = false, replaced}: ReflectionOptions = {},
): ReflectionMetadata | null {
  const {context, shape, identity} = reader;
  if (context.options.supportTestBed === false) return null;
  const decorators = angularOnly(shape.decorators).map((decorator) =>
    invocation(
      reader.code(decorator.callee),
      decorator === replaced?.decorator
        ? [replaced.argument]
        : (decorator.args ?? []).map((argument) => reader.closureSafeCode(argument)),
    ),
  );
  const parameters = shape.parameters?.map((parameter) => reflectParameter(reader, parameter));
  return {
    kind: 'reflection',
    type: identity.reference.value,
    decorators: js.array(decorators),
    constructorParameters: parameters ? js.arrow([], js.array(parameters)) : null,
    propertyDecorators: reflectMembers(
      reader,
      signals && context.release.has.signalsInClassMetadata,
    ),
    lazyImports: [],
  };
}

function invocation(type: js.Expression, args: readonly js.Expression[]): js.Expression {
  const properties = [{key: 'type', value: type}];
  if (args.length > 0) properties.push({key: 'args', value: js.array(args)});
  return {kind: 'object', properties};
}

/** `[{type: Input, args: ['name']}]` */
export function reflectDecorators(
  reader: DecoratorReader,
  decorators: readonly Decorator[],
): js.Expression {
  return js.array(
    angularOnly(decorators).map(({callee, args}) =>
      invocation(reader.code(callee), args?.map((argument) => reader.code(argument)) ?? []),
    ),
  );
}

function reflectParameter(reader: DecoratorReader, {node, decorators}: Parameter): js.Expression {
  const {token} = reader.context.resolver.tokenOf(reader.shape.declaration, node);
  return js.object({
    type: token ?? js.literal(undefined),
    decorators: decorators.length > 0 ? reflectDecorators(reader, decorators) : null,
  });
}

function reflectMembers(reader: DecoratorReader, signals: boolean): js.Expression | null {
  const properties: js.Property[] = [];
  const decorated = new Set<string>();
  for (const member of reader.shape.members) {
    const {name, node, decorators} = member;
    if (member.static || node.key.type === 'PrivateIdentifier') continue;
    let value: js.Expression | null = null;
    if (decorators.length > 0) {
      if (decorated.has(name)) {
        fail(diagnose(CLASSES.memberDecoratedTwice, reader.locate(node.key), {member: name}));
      }
      decorated.add(name);
      value = reflectDecorators(reader, decorators);
    } else if (signals) value = reflectSignal(reader, member, true);
    if (value) properties.push({key: name, value, quoted: node.key.type === 'Literal'});
  }
  return properties.length > 0 ? {kind: 'object', properties} : null;
}

/**
 * The decorators that would declare what a signal function does. A query's class may be declared
 * further down, which a field's initialiser can wait for; `lazy` makes the decorator wait too.
 */
export function reflectSignal(
  reader: DecoratorReader,
  member: ShapedMember,
  lazy: boolean,
): js.Expression | null {
  const {signal} = member;
  if (!signal) return null;
  const type = js.core(signal.decorator);
  const isSignal = js.literal(true);
  if (signal.role === 'query') {
    const [locator, options] = signal.node.arguments;
    if (!locator) return null;
    const isReady = !lazy || locator.type === 'CallExpression' || stringOf(locator) !== null;
    const code = reader.code(locator);
    const predicate = isReady ? code : js.call(js.core('forwardRef'), [js.arrow([], code)]);
    const given = options ? [{spread: reader.code(options)}] : [];
    const properties = [...given, {key: 'isSignal', value: isSignal}];
    return js.array([invocation(type, [predicate, {kind: 'object', properties}])]);
  }
  const alias = signalAlias(reader, member, signal);
  if (signal.role === 'output') return js.array([invocation(type, [js.literal(alias)])]);
  const required = js.literal(signal.required);
  const transform =
    lazy || reader.context.release.has.noTransformInJitInputs ? null : js.literal(undefined);
  const input = invocation(type, [
    js.object({isSignal, alias: js.literal(alias), required, transform}),
  ]);
  if (signal.role === 'input') return js.array([input]);
  return js.array([input, invocation(js.core('Output'), [js.literal(`${alias}Change`)])]);
}
