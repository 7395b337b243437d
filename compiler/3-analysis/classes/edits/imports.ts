/** Changes to a file's import statements, which decide what modules run and when. */
import type {ImportDeclaration, Node, TSType} from 'oxc-parser';
import {CORE} from '../../../1-foundations/javascript/build.ts';
import {quote} from '../../../1-foundations/javascript/escape.ts';
import type {Import} from '../../resolve/bindings.ts';
import type {FileFacts} from '../../resolve/facts.ts';
import {parameterType} from '../../resolve/injection.ts';
import {dottedName} from '../../resolve/nodes.ts';
import type {AnalysisContext} from '../context.ts';
import type {ClassRoles} from '../read-class.ts';
import type {SourceEdit} from '../result.ts';
import {identifierPaths, isPropertyName, isTypePosition, walk} from '../syntax/nodes.ts';
import {angularOnly, type Shape, type ShapedMember} from '../syntax/shape.ts';
import {removal} from './decorators.ts';
import {marksOf} from './marks.ts';

/** A deferred import goes, but for the names that a factory injects. */
export function removeImports(
  {resolver}: AnalysisContext,
  facts: FileFacts,
  statements: ReadonlySet<ImportDeclaration>,
  compiled: readonly ClassRoles[],
): SourceEdit[] {
  if (statements.size === 0) return [];
  const injected = new Set(
    compiled.flatMap(({shape: {declaration, parameters}}) =>
      (parameters ?? []).flatMap(({node}) => {
        let {token} = resolver.tokenOf(declaration, node);
        while (token?.kind === 'member') token = token.object;
        return token?.kind === 'name' ? token.name : [];
      }),
    ),
  );
  return [...statements].flatMap((statement) => {
    const kept = statement.specifiers.filter(({local}) => injected.has(local.name));
    const lines = kept.map((specifier) => {
      const text = facts.file.text.slice(specifier.start, specifier.end);
      const clause = specifier.type === 'ImportSpecifier' ? `{${text}}` : text;
      return `import ${clause} from ${quote(statement.source.value)};`;
    });
    // Whatever stood before the import may lack a semicolon.
    const isCodeBefore = facts.program.body.some(
      ({type, start}) => type !== 'ImportDeclaration' && start < statement.start,
    );
    return [
      removal(statement, lines.length === 0 && isCodeBefore ? [';'] : lines),
      // The class metadata's own names may hide these, and TypeScript would then drop the import.
      ...kept.map(({local}) => keeping(facts, local.name)),
    ];
  });
}

/** A use of the name, which only lowering sees. */
function keeping(facts: FileFacts, name: string): SourceEdit {
  const end = facts.file.text.length;
  return {start: end, end, replacement: [`\n${marksOf(facts).keep}(${name});`]};
}

/**
 * TypeScript keeps an import that the source uses as a value. That still holds when the only use was
 * in a decorator that is gone. A name that may be a type has its module imported for its effects.
 */
export function keepImports(
  context: AnalysisContext,
  facts: FileFacts,
  removed: ReadonlySet<ImportDeclaration>,
  compiled: readonly ClassRoles[],
): SourceEdit[] {
  const {program, resolver} = context;
  if (program.options.language.verbatimModuleSyntax) return [];
  const values = new Set<string>();
  const statements = new Set<ImportDeclaration>();
  const droppedOf = compiled.map(droppedCode);
  const dropped = new Set(droppedOf.flat());
  // With no class metadata at all, the generated import of Angular takes the turn of the user's.
  const isLost = (local: string): boolean =>
    context.options.supportTestBed !== false &&
    identifierPaths(facts, [local]).every((path) =>
      path.some((node) => isTypePosition(node) || dropped.has(node)),
    );
  for (const [index, reading] of compiled.entries()) {
    const used = [
      ...droppedOf[index]
        .flatMap((node) => importsUsedBy(facts, node))
        .filter(({module, local}) => module !== CORE || isLost(local)),
      ...reflectedTypes(context, reading.shape)
        .flatMap((name) => importOf(facts, name) ?? [])
        .filter(({module}) => module !== CORE),
    ];
    for (const {module, name, local, statement, typeOnly} of used) {
      if (typeOnly || removed.has(statement)) continue;
      const kind = name === null ? 'value' : resolver.exportKind(module, name, facts.file.path);
      if (kind === 'value') values.add(local);
      else if (kind === 'unknown') statements.add(statement);
    }
  }
  return [
    ...[...values].map((name) => keeping(facts, name)),
    ...[...statements].map(({start, source}) => ({
      start,
      end: start,
      replacement: [`import ${quote(source.value)}; `],
    })),
  ];
}

function droppedCode({shape, roles}: ClassRoles): Node[] {
  // A class in a namespace may get no statements, and so no copy of its decorators.
  const {name, node} = shape.declaration;
  const isTopLevel = shape.facts.topLevel.entities.get(name)?.node === node;
  if (
    isTopLevel &&
    roles.some((role) => role.reflection && (role.kind !== 'injectable' || role.ownsFactory))
  ) {
    return roles.flatMap((role) => (role.kind === 'component' ? role.inlined : []));
  }
  return [shape, ...shape.members, ...(shape.parameters ?? [])]
    .flatMap(({decorators}) => angularOnly(decorators))
    .map((decorator) => decorator.node);
}

function importsUsedBy(facts: FileFacts, root: Node): Import[] {
  const imports: Import[] = [];
  walk(root, (node, parent) => {
    const isName = node.type === 'Identifier' && !(parent && isPropertyName(node, parent));
    const imported = isName && facts.importOf(node);
    if (imported) imports.push(imported);
    return !isTypePosition(node);
  });
  return imports;
}

/** TypeScript goes by the first part of a type's name alone. */
function importOf(facts: FileFacts, name: Node): Import | undefined {
  const [root = '', next] = dottedName(name) ?? [];
  return facts.scopeOf(root, name.start, next ? 'namespace' : 'type')?.imports.get(root);
}

/** The types that `emitDecoratorMetadata` turns into values, had the decorators stayed. */
function reflectedTypes({program}: AnalysisContext, {members, parameters}: Shape): Node[] {
  const {emitDecoratorMetadata, strictNullChecks} = program.options.language;
  if (!emitDecoratorMetadata) return [];
  const nameIn = (type: TSType | null | undefined): Node | null => {
    if (type?.type === 'TSParenthesizedType') return nameIn(type.typeAnnotation);
    if (type?.type !== 'TSUnionType')
      return type?.type === 'TSTypeReference' ? type.typeName : null;
    const ignored = strictNullChecks ? /^TSNeverKeyword$/ : /^TS(Never|Null|Undefined)Keyword$/;
    const rest = type.types.filter((each) => !ignored.test(each.type));
    return rest.length === 1 ? nameIn(rest[0]) : null;
  };
  return members
    .filter(({decorators}) => angularOnly(decorators).length > 0)
    .flatMap(typesOf)
    .concat((parameters ?? []).map(({node}) => parameterType(node)))
    .flatMap((type) => nameIn(type) ?? []);
}

function typesOf(member: ShapedMember): (TSType | null | undefined)[] {
  if (member.kind === 'property') return [member.node.typeAnnotation?.typeAnnotation];
  const {params, returnType} = member.node.value;
  return [...params.map(parameterType), returnType?.typeAnnotation];
}
