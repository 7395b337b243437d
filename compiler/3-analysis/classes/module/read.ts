/** `@NgModule`, as far as it can be read without knowing what the classes in its lists are. */
import type {Node} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type * as js from '../../../1-foundations/javascript/ast.ts';
import type {NgModuleMetadata} from '../../metadata/model.ts';
import {nameLocation, originOf} from '../../resolve/mentions.ts';
import {dottedName} from '../../resolve/nodes.ts';
import {type Dynamic} from '../../resolve/values.ts';
import type {ClassList, ClassReference} from '../../scope/summary.ts';
import {isDeclarationPath} from '../../../1-foundations/text/paths.ts';
import {failArgumentCount, optionalArgument, readSchemas, requireLiteral} from '../arguments.ts';
import {readFactory} from '../injection/constructor.ts';
import {attempt, type DecoratorReader} from '../decorator-reader.ts';
import {readReflection} from '../reflection.ts';
import type {NgModuleRole} from '../roles.ts';
import {bare, elementsOf, fieldsOf, NO_FIELDS, type LiteralFields} from '../syntax/nodes.ts';
import type {Decorator} from '../syntax/shape.ts';
import {readImportGroups, readList} from './lists.ts';
import {writtenType} from './written-types.ts';

type Field = 'bootstrap' | 'declarations' | 'imports' | 'exports';
type Lists = Readonly<Record<Field, readonly ClassReference[]>>;
type Scope = Pick<
  NgModuleMetadata,
  Field | 'hasForwardReferences' | 'scopeMode' | 'publicDeclarations' | 'writtenTypes'
>;

export function readNgModule(
  reader: DecoratorReader,
  decorator: Decorator,
): NgModuleRole | 'jit' | null {
  const {context, identity} = reader;
  if (!decorator.args) failArgumentCount(reader, 'NgModule', decorator.node, 'parentheses');
  const argument = optionalArgument(reader, decorator);
  const fields = argument
    ? fieldsOf(requireLiteral(reader, bare(argument), 'NgModule'))
    : NO_FIELDS;
  if (fields.has('jit')) return 'jit';

  const evaluated = context.mode === 'declarations' ? NO_FIELDS : fields;
  const declarations = readList(reader, evaluated, 'declarations').references;
  if (refuseCompiled(reader, fields.get('declarations'), declarations)) return null;
  const importGroups = context.isolated ? [] : readImportGroups(reader, fields);
  const localImports = readList(reader, context.isolated ? evaluated : NO_FIELDS, 'imports');
  const lists: Lists = {
    declarations,
    imports: [...importGroups, localImports].flatMap(({references}) => references),
    exports: readList(reader, evaluated, 'exports').references,
    bootstrap: context.isolated ? [] : readList(reader, fields, 'bootstrap').references,
  };
  const schemas = attempt(reader.diagnostics, () => readSchemas(reader, fields)) ?? [];
  const id = readId(reader, fields.get('id'));
  // Local mode has no use for the classes it can see, but they too must be within reach.
  const reached = evaluatedScope(reader, decorator, lists);
  const scope = context.isolated ? writtenScope(reader, fields) : reached;
  const providers = fields.get('providers');
  const classList = (field: Field): ClassList => {
    const node = fields.get(field);
    return {references: lists[field], site: node ? reader.site(node) : null};
  };
  return {
    kind: 'ngModule',
    decorator,
    fields,
    importGroups,
    bootstrap: lists.bootstrap,
    unresolvedModules: localImports.unresolved.flatMap((value) => moduleOf(reader, value) ?? []),
    definition: {...identity, ...scope, kind: 'ngModule', id, schemas: null, remoteScopes: []},
    injector: {
      ...identity,
      kind: 'injector',
      providers:
        providers && elementsOf(providers)?.length !== 0 ? reader.closureSafeCode(providers) : null,
      imports: context.isolated ? writtenInjectorImports(reader, fields) : [],
    },
    outline: {
      kind: 'ngModule',
      declarations: classList('declarations'),
      imports: classList('imports'),
      exports: classList('exports'),
      schemas,
      hasProviders: providers !== undefined,
    },
    factory: {...readFactory(reader, 'NgModule', true), typeParameterCount: 0},
    reflection: readReflection(reader),
  };
}

function refuseCompiled(
  reader: DecoratorReader,
  list: Node | undefined,
  declarations: readonly ClassReference[],
): boolean {
  const compiled = declarations.filter(({declaration}) => isDeclarationPath(declaration.path));
  if (!list || compiled.length === 0) return false;
  for (const reference of compiled) {
    const {declaration} = reference;
    const note = {message: 'It is declared here.', location: nameLocation(declaration)};
    const [origin, values] = [originOf(reference, reader.site(list)), {name: declaration.name}];
    reader.diagnostics.push(diagnose(CLASSES.declarationFromDependency, origin, values, [note]));
  }
  return true;
}

function readId(reader: DecoratorReader, node: Node | undefined): js.Expression | null {
  if (!node || dottedName(node)?.join('.') !== 'module.id') return reader.optionalCode(node);
  if (reader.context.mode !== 'declarations') {
    reader.diagnostics.push(diagnose(CLASSES.moduleIdIgnored, reader.locate(node), {}));
  }
  return null;
}

function evaluatedScope(reader: DecoratorReader, decorator: Decorator, lists: Lists): Scope {
  const {options} = reader.context;
  const container = reader.site(decorator.node);
  const [bootstrap, declarations, imports, exports] = (
    ['bootstrap', 'declarations', 'imports', 'exports'] as const
  ).map((field) =>
    lists[field].map((each) =>
      reader.refer(each, originOf(each, container, reader.identity.location)),
    ),
  );
  const exported = new Set(lists.exports.map(({declaration}) => declaration));
  return {
    bootstrap,
    declarations,
    imports,
    exports,
    hasForwardReferences: [bootstrap, declarations, imports, exports].some((list) =>
      list.some(({later}) => later),
    ),
    scopeMode: options.supportJitMode === false ? 'omit' : 'sideEffect',
    publicDeclarations: options.onlyPublishPublicTypingsForNgModules
      ? declarations.filter((_, index) => exported.has(lists.declarations[index].declaration))
      : null,
  };
}

/** With no view of other files, the runtime works the scope out from the user's expressions. */
function writtenScope(reader: DecoratorReader, fields: LiteralFields): Scope {
  const code = (field: Field) => reader.optionalCode(fields.get(field)) ?? [];
  const type = (field: Field) => writtenType(reader, fields.get(field));
  return {
    bootstrap: code('bootstrap'),
    declarations: code('declarations'),
    imports: code('imports'),
    exports: code('exports'),
    hasForwardReferences: false,
    scopeMode: 'sideEffect',
    publicDeclarations: null,
    ...(reader.context.mode === 'declarations' && {
      writtenTypes: {imports: type('imports'), exports: type('exports')},
    }),
  };
}

function writtenInjectorImports(reader: DecoratorReader, fields: LiteralFields): js.Expression[] {
  return [fields.get('imports'), fields.get('exports')]
    .flatMap((list) => (list ? (elementsOf(list) ?? [list]) : []))
    .map((node) => reader.code(node));
}

/** The module that `X` or `X.y` is imported from. */
function moduleOf({context}: DecoratorReader, {file, node}: Dynamic): string | undefined {
  const root = node.type === 'MemberExpression' && !node.computed ? node.object : node;
  return root.type === 'Identifier' ? context.resolver.importOf(file, root)?.module : undefined;
}
