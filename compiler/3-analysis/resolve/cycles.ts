/**
 * Finds the components whose template dependencies cannot be imported without a cycle. ngc decides
 * one component at a time, in file order, and counts the imports that it has added so far.
 */
import type {ImportDeclaration} from 'oxc-parser';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import {stronglyConnected} from './graph.ts';
import type {ClassId} from './ids.ts';
import type {Resolver} from './resolver.ts';
import {type ClassDeclaration} from './values.ts';

/** The files, typings too, that a component's definition would import. */
export interface AddedImports {
  readonly component: ClassId;
  /** A standalone component imports its dependencies come what may. */
  readonly standalone: boolean;
  readonly paths: readonly string[];
}

/**
 * The files that cannot be imported. In partial mode, where that is an error to explain, each has
 * the files from the importer around to itself.
 */
export type Cycles = ReadonlyMap<string, readonly string[]>;

const NO_CYCLES: Cycles = new Map();

export class ImportCycles {
  readonly cyclesOf: (component: ClassDeclaration) => Cycles;

  /** `addedImportsOf` lists a file's components in order, and must not ask for cycles. */
  constructor(resolver: Resolver, addedImportsOf: (path: string) => readonly AddedImports[]) {
    const {program} = resolver;
    const explains = program.options.angular.compilationMode === 'partial';
    const {queries} = program;
    const written = queries.shared('written imports', (path) => writtenImports(resolver, path), {
      survey: 0,
    });
    const added = queries.shared('added imports', addedImportsOf, {survey: 2});
    const all = queries.derived(() => replay(program.sourcePaths(), written, added, explains));
    const cyclesWith = queries.shared('import cycles', (id) => all(null).get(id) ?? NO_CYCLES);
    this.cyclesOf = (component) => cyclesWith(resolver.ids.ofClass(component));
  }
}

function writtenImports(resolver: Resolver, path: string): string[] {
  const facts = resolver.factsOf(path);
  const paths: string[] = [];
  for (const node of facts?.program.body ?? []) {
    if (!facts || !('source' in node) || !node.source) continue;
    if (node.type === 'ImportDeclaration' && isErased(facts.file, node)) continue;
    const imported = resolver.program.resolveModule(node.source.value, path);
    if (imported !== undefined && !isDeclarationPath(imported)) paths.push(imported);
  }
  return paths;
}

/** ngc looks at the names in braces alone, even beside a default import. */
function isErased({text}: SourceText, node: ImportDeclaration): boolean {
  if (node.importKind === 'type') return true;
  const named = node.specifiers.filter((specifier) => specifier.type === 'ImportSpecifier');
  return named.length > 0
    ? named.every((each) => each.importKind === 'type')
    : /\}\s*from\s*$/.test(text.slice(node.start, node.source.start));
}

type Graph = ReadonlyMap<string, ReadonlySet<string>>;

function replay(
  paths: readonly string[],
  written: (path: string) => readonly string[],
  added: (path: string) => readonly AddedImports[],
  explains: boolean,
): Map<ClassId, Cycles> {
  const found = new Map<ClassId, Cycles>();
  const graph = new Map(paths.map((path) => [path, new Set(written(path))]));
  // A cycle lies within one group of the graph that has every import, which bounds each search.
  const groups = stronglyConnected(paths, (path) =>
    graph.has(path) ? [...written(path), ...added(path).flatMap((each) => each.paths)] : [],
  );
  const writtenGroups = stronglyConnected(paths, (path) => graph.get(path) ?? []);
  for (const [path, imports] of graph) {
    const components = added(path);
    const group = groups.get(path);
    const isNear = (other: string): boolean => groups.get(other) === group;
    // Behind a barrel all files are one group, and to search it for each would take quadratic time.
    const home = components.length === 1 ? writtenGroups.get(path) : undefined;
    const isHome = (other: string): boolean =>
      home === undefined ? other === path : writtenGroups.get(other) === home;
    let verdicts = new Map<string, boolean>();
    for (const {component, standalone, paths: wanted} of components) {
      const cycles = new Map<string, readonly string[]>();
      for (const target of standalone ? [] : wanted.filter(isNear)) {
        if (!leadsBack(graph, target, verdicts, isNear, isHome)) continue;
        cycles.set(target, explains ? [path, ...shortestWay(graph, target, path, isNear)] : []);
      }
      if (cycles.size > 0) found.set(component, cycles);
      else if (wanted.length > 0) {
        for (const target of wanted) imports.add(target);
        verdicts = new Map();
      }
    }
  }
  return found;
}

/**
 * Whether `start` reaches a file that is sure to lead back. As in ngc, a file whose only way back was
 * still being searched stays acquitted, which a later component of the same file can notice.
 */
function leadsBack(
  graph: Graph,
  start: string,
  verdicts: Map<string, boolean>,
  allowed: (path: string) => boolean,
  isHome: (path: string) => boolean,
): boolean {
  const trail: {readonly path: string; readonly rest: Iterator<string, undefined>}[] = [];
  for (let path: string | undefined = start; path !== undefined || trail.length > 0;) {
    if (path === undefined) trail.pop();
    else if (isHome(path) || verdicts.get(path)) {
      for (const step of trail) verdicts.set(step.path, true);
      return true;
    } else if (!verdicts.has(path) && allowed(path)) {
      verdicts.set(path, false);
      trail.push({path, rest: (graph.get(path) ?? new Set<string>()).values()});
    }
    path = trail.at(-1)?.rest.next().value;
  }
  return false;
}

function shortestWay(
  graph: Graph,
  from: string,
  to: string,
  allowed: (path: string) => boolean,
): string[] {
  const previous = new Map<string, string | undefined>([[from, undefined]]);
  for (const path of previous.keys()) {
    if (previous.has(to)) break;
    for (const next of graph.get(path) ?? []) {
      if (!previous.has(next) && allowed(next)) previous.set(next, path);
    }
  }
  const way: string[] = [];
  for (let path: string | undefined = to; path !== undefined; path = previous.get(path))
    way.push(path);
  return way.reverse();
}
