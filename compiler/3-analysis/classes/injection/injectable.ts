/** `@Injectable` and `@Service`. */
import type {Node, ObjectExpression} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type {Dependency, InjectableMetadata, ServiceMetadata} from '../../metadata/model.ts';
import {optionalArgument, requireCall, requireLiteral} from '../arguments.ts';
import {fail, type DecoratorReader} from '../decorator-reader.ts';
import {readReflection} from '../reflection.ts';
import type {InjectableRole, ServiceRole} from '../roles.ts';
import {booleanOf, coreName, elementsOf, fieldsOf, NO_FIELDS} from '../syntax/nodes.ts';
import {angularOnly, type Decorator} from '../syntax/shape.ts';
import {MODIFIERS, PLAIN_DEPENDENCY, readFactory} from './constructor.ts';

/** When several are given, the first of these counts. */
const RECIPES = ['useValue', 'useExisting', 'useClass', 'useFactory'] as const;

export function readInjectable(reader: DecoratorReader, decorator: Decorator): InjectableRole {
  const literal = optionsOf(reader, decorator);
  const fields = literal ? fieldsOf(literal) : NO_FIELDS;
  const recipe = RECIPES.find((name) => fields.has(name));
  const provided = (name: string) => {
    const node = fields.get(name);
    return node ? reader.forwardCode(node) : null;
  };
  const list = fields.has('useClass') || fields.has('useFactory') ? fields.get('deps') : undefined;
  const dependencies = list ? listedDependencies(reader, list) : null;
  const definition: InjectableMetadata = {
    ...reader.identity,
    kind: 'injectable',
    providedIn: provided('providedIn'),
    useValue: recipe === 'useValue' ? provided(recipe) : null,
    useExisting: recipe === 'useExisting' ? provided(recipe) : null,
    useClass: recipe === 'useClass' ? provided(recipe) : null,
    useFactory: recipe === 'useFactory' ? reader.optionalCode(fields.get(recipe)) : null,
    dependencies: recipe === 'useClass' || recipe === 'useFactory' ? dependencies : null,
  };
  const {context, shape} = reader;
  const constructs = recipe === undefined;
  const strict =
    constructs && context.options.strictInjectionParameters && !shape.declaration.node.abstract;
  return {
    kind: 'injectable',
    decorator,
    definition,
    constructs,
    // Any other Angular decorator on the class brings the factory.
    ownsFactory: angularOnly(shape.decorators).every(({written}) => written === 'Injectable'),
    factory: readFactory(reader, 'Injectable', strict === true),
    reflection: readReflection(reader),
  };
}

export function readService(reader: DecoratorReader, decorator: Decorator): ServiceRole {
  const {decorators} = reader.shape;
  const other = angularOnly(decorators).find(({written}) => written !== 'Service');
  if (other && decorators.length > 1) {
    const values = {first: decorator.written, second: other.written};
    const location = reader.locate(other.node);
    reader.diagnostics.push(diagnose(CLASSES.classDecoratorsCollide, location, values));
  }
  const literal = optionsOf(reader, decorator);
  const fields = literal ? fieldsOf(literal) : NO_FIELDS;
  const flag = fields.get('autoProvided');
  const autoProvided = flag ? booleanOf(flag) : null;
  if (literal && flag && autoProvided === null) {
    fail(reader.wrongSyntax(literal, '`autoProvided`', '`true` or `false`'));
  }
  const definition: ServiceMetadata = {
    ...reader.identity,
    kind: 'service',
    autoProvided,
    factory: reader.optionalCode(fields.get('factory')),
  };
  return {
    kind: 'service',
    decorator,
    definition,
    factory: {...reader.identity, kind: 'factory', target: 'Service', dependencies: []},
    reflection: readReflection(reader),
  };
}

function optionsOf(reader: DecoratorReader, decorator: Decorator): ObjectExpression | null {
  requireCall(reader, decorator);
  const argument = optionalArgument(reader, decorator);
  return argument && requireLiteral(reader, argument, decorator.written);
}

/** `deps: [A, [new Optional(), B]]` */
function listedDependencies(reader: DecoratorReader, list: Node): Dependency[] {
  const values = {what: '`deps`', expected: 'an array literal'};
  const entries =
    elementsOf(list) ?? fail(diagnose(CLASSES.notALiteral, reader.locate(list), values));
  return entries.map((entry) => {
    let dependency: Dependency = {...PLAIN_DEPENDENCY, token: reader.code(entry)};
    for (const part of elementsOf(entry) ?? []) {
      dependency = {...dependency, ...meaningOf(reader, part)};
    }
    return dependency;
  });
}

function meaningOf(reader: DecoratorReader, part: Node): Partial<Dependency> {
  const named = part.type === 'NewExpression' ? part.callee : part;
  const name = named.type === 'Identifier' ? coreName(reader.shape.facts, named) : null;
  if (name === 'Inject') {
    const token = part.type === 'NewExpression' ? part.arguments.at(0) : undefined;
    return token ? {token: reader.code(token)} : {};
  }
  // An injectable has no host, so ngc takes `Host` for a token like any other.
  return (name !== 'Host' && MODIFIERS.get(name)) || {token: reader.code(part)};
}
