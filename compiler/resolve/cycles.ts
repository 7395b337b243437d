/**
 * Finds the components whose template dependencies cannot be imported without a cycle. ngc decides
 * one component at a time, in file order, and counts the imports that it has added so far.
 */
import type {ImportDeclaration} from 'oxc-parser';
import {stronglyConnected} from './graph.ts';
import type {Resolver} from './resolver.ts';
import {sameData} from './same.ts';
import {isTypings, type ClassDeclaration} from './values.ts';

/** The files that a component's definition would import. */
export interface AddedImports {
  readonly component: ClassDeclaration;
  /** A standalone component imports its dependencies come what may. */
  readonly standalone: boolean;
  readonly paths: readonly string[];
}

/** For each file that cannot be imported, the files from the importer around to itself. */
export type Cycles = ReadonlyMap<string, readonly string[]>;

const NO_CYCLES: Cycles = new Map();

export class ImportCycles {
  readonly cyclesOf: (component: ClassDeclaration) => Cycles;

  /** `addedImportsOf` lists a file's components in order, and must not ask for cycles. */
  constructor(resolver: Resolver, addedImportsOf: (path: string) => readonly AddedImports[]) {
    const {program} = resolver;
    const options = {equal: sameData};
    const written = program.queries.derived(
      (path: string) => writtenImports(resolver, path),
      options,
    );
    const added = program.queries.derived(addedImportsOf, options);
    const all = program.queries.derived(() => replay(program.sourcePaths(), written, added));
    this.cyclesOf = program.queries.derived(
      (component: ClassDeclaration) => all(null).get(component) ?? NO_CYCLES,
      options,
    );
  }
}

function writtenImports(resolver: Resolver, path: string): string[] {
  const paths: string[] = [];
  for (const node of resolver.factsOf(path)?.program.body ?? []) {
    if (!('source' in node) || !node.source) continue;
    if (node.type === 'ImportDeclaration' && isErased(node)) continue;
    const imported = resolver.program.resolveModule(node.source.value, path);
    if (imported !== undefined && !isTypings(imported)) paths.push(imported);
  }
  return paths;
}

/** ngc looks at the names in braces alone, even beside a default import. */
function isErased({importKind, specifiers}: ImportDeclaration): boolean {
  const named = specifiers.filter((specifier) => specifier.type === 'ImportSpecifier');
  return (
    importKind === 'type' || (named.length > 0 && named.every((each) => each.importKind === 'type'))
  );
}

function replay(
  paths: readonly string[],
  written: (path: string) => readonly string[],
  added: (path: string) => readonly AddedImports[],
): Map<ClassDeclaration, Cycles> {
  const graph = new Map(paths.map((path) => [path, new Set(written(path))]));
  // A cycle lies within one group of the graph that has every import, which bounds each search.
  const groups = stronglyConnected(paths, (path) =>
    graph.has(path) ? [...written(path), ...added(path).flatMap((each) => each.paths)] : [],
  );
  const found = new Map<ClassDeclaration, Cycles>();
  for (const [path, imports] of graph) {
    const isNear = (other: string): boolean => groups.get(other) === groups.get(path);
    for (const {component, standalone, paths: wanted} of added(path)) {
      const cycles = new Map<string, readonly string[]>();
      for (const target of standalone ? [] : wanted.filter(isNear)) {
        const way = shortestWay(graph, target, path, isNear);
        if (way) cycles.set(target, [path, ...way]);
      }
      if (cycles.size > 0) found.set(component, cycles);
      else for (const target of wanted) imports.add(target);
    }
  }
  return found;
}

function shortestWay(
  graph: ReadonlyMap<string, ReadonlySet<string>>,
  from: string,
  to: string,
  allowed: (path: string) => boolean,
): string[] | null {
  const previous = new Map<string, string | undefined>([[from, undefined]]);
  for (const path of previous.keys()) {
    if (previous.has(to)) break;
    for (const next of graph.get(path) ?? []) {
      if (!previous.has(next) && allowed(next)) previous.set(next, path);
    }
  }
  if (!previous.has(to)) return null;
  const way: string[] = [];
  for (let path: string | undefined = to; path !== undefined; path = previous.get(path))
    way.push(path);
  return way.reverse();
}
