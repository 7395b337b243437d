/** What a constructor's parameters ask the injector for. */
import type {Node, ParamPattern} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import {CORE} from '../../../1-foundations/javascript/build.ts';
import type {Dependency, FactoryMetadata} from '../../metadata/model.ts';
import {failArgumentCount} from '../arguments.ts';
import {markSelf} from '../copy.ts';
import {fail, type DecoratorReader} from '../decorator-reader.ts';
import {stringOf} from '../syntax/nodes.ts';
import {angularOnly, type Parameter} from '../syntax/shape.ts';

export const PLAIN_DEPENDENCY: Dependency = {
  token: null,
  attribute: null,
  host: false,
  optional: false,
  self: false,
  skipSelf: false,
};

export const MODIFIERS: ReadonlyMap<string | null, Partial<Dependency>> = new Map([
  ['Host', {host: true}],
  ['Optional', {optional: true}],
  ['Self', {self: true}],
  ['SkipSelf', {skipSelf: true}],
]);

/** With `strict`, a parameter that has no token is an error; otherwise the factory throws. */
export function readFactory(
  reader: DecoratorReader,
  target: FactoryMetadata['target'],
  strict: boolean,
): FactoryMetadata {
  return {...reader.identity, kind: 'factory', target, dependencies: dependencies(reader, strict)};
}

function dependencies(reader: DecoratorReader, strict: boolean): FactoryMetadata['dependencies'] {
  const {parameters, declaration} = reader.shape;
  if (!parameters) return declaration.node.superClass ? 'inherited' : [];
  const found = parameters.map((parameter) => dependencyOf(reader, parameter));
  const missing = found.findIndex(({token}) => !token);
  if (missing < 0) return found;
  return strict ? fail(missingToken(reader, parameters[missing].node, missing)) : 'invalid';
}

function dependencyOf(reader: DecoratorReader, {node, decorators}: Parameter): Dependency {
  let dependency = PLAIN_DEPENDENCY;
  for (const {name, written, args, node: at} of angularOnly(decorators)) {
    if (name === 'Inject' || name === 'Attribute') {
      if (args?.length !== 1) failArgumentCount(reader, written, at, 'one argument');
      const attribute = name === 'Attribute' ? {name: stringOf(args[0])} : dependency.attribute;
      dependency = {...dependency, token: reader.code(args[0]), attribute};
    } else if (MODIFIERS.has(name)) {
      dependency = {...dependency, ...MODIFIERS.get(name)};
    } else fail(diagnose(CLASSES.notAParameterDecorator, reader.locate(at), {decorator: written}));
  }
  if (dependency.token) return dependency;
  const {token} = reader.context.resolver.tokenOf(reader.shape.declaration, node);
  return {...dependency, token: token && markSelf(reader.shape, token)};
}

function missingToken(
  reader: DecoratorReader,
  parameter: ParamPattern,
  position: number,
): Diagnostic {
  const result = reader.context.resolver.tokenOf(reader.shape.declaration, parameter);
  const {reason, notes} = result.token ? {reason: '', notes: []} : result;
  const pattern = patternOf(parameter);
  const name = pattern.type === 'Identifier' ? pattern.name : null;
  const end = name ? pattern.start + name.length : pattern.end;
  const values = {
    name: reader.identity.name,
    parameter: name ? `\`${name}\`` : position + 1,
    reason,
  };
  const location = reader.file.locate({start: pattern.start, end});
  return diagnose(CLASSES.missingToken, location, values, notes);
}

function patternOf(node: Node): Node {
  if (node.type === 'TSParameterProperty') return patternOf(node.parameter);
  if (node.type === 'RestElement') return node.argument;
  return node.type === 'AssignmentPattern' ? node.left : node;
}

/** Whether a parameter's type alone asks for the template that the directive stands on. */
export function injectsTemplate({shape, context}: DecoratorReader): boolean {
  return (shape.parameters ?? []).some(({node, decorators}) => {
    if (decorators.some(({name}) => name === 'Inject' || name === 'Attribute')) return false;
    const result = context.resolver.tokenOf(shape.declaration, node);
    const imported = result.token ? result.imported : null;
    return imported?.module === CORE && imported.name === 'TemplateRef';
  });
}
