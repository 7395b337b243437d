/**
 * Decides which of a file's imports become `import()` calls. An import statement can go only when
 * everything that it binds is named nowhere but in the import lists of components that defer it.
 */
import type {ImportDeclaration, Node} from 'oxc-parser';
import type {LazyImport} from '../../metadata/model.ts';
import type {Import} from '../../resolve/bindings.ts';
import type {FileFacts} from '../../resolve/facts.ts';
import type {ClassDeclaration} from '../../resolve/values.ts';
import type {AnalysisContext} from '../context.ts';
import type {ComponentRole} from '../roles.ts';
import {
  elementsOf,
  fieldsOf,
  forwardTarget,
  identifierPaths,
  isPropertyName,
  isTypePosition,
} from '../syntax/nodes.ts';
import {declarationOf, type ComponentUsage} from './usage.ts';

/** An imported name, as an element of `imports` or `deferredImports`. */
export interface Listed {
  readonly node: Node;
  readonly imported: Import;
}

/** What one component would like to load lazily. */
export interface Candidates {
  /** The names in `deferredImports` by block; null unless that is a literal. */
  readonly explicit: ReadonlyMap<string, readonly Listed[]> | null;
  /** The listed classes that only `@defer` blocks use. */
  readonly classes: ReadonlyMap<ClassDeclaration, readonly Listed[]>;
}

/** Before blocks had names, `deferredImports` was one array. It stands under this key. */
export const EVERY_BLOCK = '*';

export const NO_CANDIDATES: Candidates = {explicit: null, classes: new Map()};

export function candidatesOf(
  {resolver, isolated, release}: AnalysisContext,
  facts: FileFacts,
  {fields, definition}: ComponentRole,
  usage: ComponentUsage | null,
): Candidates {
  const [eagerList, deferredList] = [fields.get('imports'), fields.get('deferredImports')];
  if (!definition.standalone || (!deferredList && !usage?.blocks.size)) return NO_CANDIDATES;
  const classes = new Map<ClassDeclaration, Listed[]>();
  const isOneList = deferredList?.type === 'ArrayExpression' && !release.has.namedDeferBlocks;
  const named = deferredList?.type === 'ObjectExpression' ? [...fieldsOf(deferredList)] : null;
  const blocks = isOneList ? [[EVERY_BLOCK, deferredList] as const] : named;
  const explicit =
    blocks &&
    new Map(
      blocks.flatMap(([name, list]) => (elementsOf(list) ? [[name, listed(facts, list)]] : [])),
    );
  if (!usage || isolated || usage.blocks.size === 0) return {explicit, classes};

  const eager = new Set(usage.eager.map(declarationOf));
  const deferred = [...usage.blocks.values()]
    .flat()
    .filter((each) => !eager.has(declarationOf(each)));
  for (const entry of [...listed(facts, eagerList), ...[...(explicit?.values() ?? [])].flat()]) {
    const declaration = resolver.declarationOf(facts.file, entry.node);
    const found = deferred.find((each) => declarationOf(each) === declaration);
    if (!found || found.summary.kind === 'ngModule' || !found.summary.standalone) continue;
    classes.set(declarationOf(found), [...(classes.get(declarationOf(found)) ?? []), entry]);
  }
  return {explicit, classes};
}

function listed(facts: FileFacts, list: Node | undefined): Listed[] {
  return ((list && elementsOf(list)) ?? []).flatMap((element) => {
    const node = forwardTarget(facts, element) ?? element;
    const imported = node.type === 'Identifier' ? facts.importOf(node) : null;
    return imported ? {node, imported} : [];
  });
}

export function explicitEntries({explicit}: Candidates): Listed[] {
  return explicit ? [...explicit.values()].flat() : [];
}

export function deferredStatements(
  {options}: AnalysisContext,
  facts: FileFacts,
  components: readonly Candidates[],
): Set<ImportDeclaration> {
  if (components.every((each) => each === NO_CANDIDATES)) return new Set();
  const entries = components.flatMap((each) => [
    ...explicitEntries(each),
    ...(options.onlyExplicitDeferDependencyImports ? [] : [...each.classes.values()].flat()),
  ]);
  const statements = new Set(entries.map(({imported}) => imported.statement));
  const names = new Set(entries.map(({imported}) => imported.local));
  for (const {local, statement, typeOnly} of facts.imports.values()) {
    if (!typeOnly && !names.has(local)) statements.delete(statement);
  }
  const allowed = new Set(entries.map(({node}) => node));
  for (const path of identifierPaths(facts, [...names])) {
    const [node, parent] = [path[path.length - 1], path[path.length - 2]];
    if (allowed.has(node) || isPropertyName(node, parent) || path.some(isTypePosition)) continue;
    if ('source' in path[1] && path[1].source) continue;
    const imported = facts.importOf(node);
    if (imported) statements.delete(imported.statement);
  }
  return statements;
}

/**
 * The imports that a component's `deferredImports` relies on, but that have to stay. ngc decides
 * this before it knows what that component and the later ones defer from plain `imports`.
 */
export function keptStatements(
  context: AnalysisContext,
  facts: FileFacts,
  components: readonly Candidates[],
  own: Candidates,
): ImportDeclaration[] {
  if (!own.explicit) return [];
  const position = components.indexOf(own);
  const known = components.map((each, index) =>
    index < position ? each : {...NO_CANDIDATES, explicit: each.explicit},
  );
  const removable = deferredStatements(context, facts, known);
  const statements = new Set(explicitEntries(own).map(({imported}) => imported.statement));
  return [...statements].filter((statement) => !removable.has(statement));
}

export function lazyImportOf({imported: {module, name, local, specifier}}: Listed): LazyImport {
  const isDefault = specifier.type === 'ImportDefaultSpecifier';
  return {module, name: isDefault ? local : (name ?? local), isDefault};
}
