/**
 * The facts about NgModules that depend on the whole program. ngc visits classes in file order and
 * keeps what it finds first, so one walk in that order settles them, whoever asks first here.
 */
import {type ClassDeclaration, type Reference} from '../resolve/values.ts';
import {LIMITS} from '../../1-foundations/text/limits.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {Outlines} from './outlines.ts';
import type {ClassReference} from './summary.ts';

/** How the walk met one NgModule. */
export interface Arrival {
  /** For compiled typings, the package through which all that they export is imported. */
  readonly owner: Reference['owner'];
  /** The NgModules that it lists but that must not be followed from it. */
  readonly cuts: ReadonlyMap<ClassDeclaration, 'cycle' | 'tooDeep'>;
}

/** A reference to an NgModule, without the positions that every edit moves. */
interface Edge {
  readonly target: ClassDeclaration;
  readonly owner: Reference['owner'];
}

/** An NgModule or a component, and the NgModules that it lists. */
interface Vertex {
  readonly declaration: ClassDeclaration;
  readonly isModule: boolean;
  readonly declares: readonly ClassDeclaration[];
  readonly edges: readonly Edge[];
}

interface Visit extends Arrival {
  readonly cuts: Map<ClassDeclaration, 'cycle' | 'tooDeep'>;
  readonly edges: readonly Edge[];
  next: number;
  /** The longest chain of NgModules that starts here, once all edges have been followed. */
  height: number;
}

const UNVISITED: Arrival = {owner: null, cuts: new Map()};

export class Membership {
  /** The NgModules that declare a class, in file order. More than one is an error. */
  readonly declarersOf: (declaration: ClassDeclaration) => readonly ClassDeclaration[];
  readonly arrivalAt: (ngModule: ClassDeclaration) => Arrival;

  constructor(outlines: Outlines) {
    const {resolver} = outlines;
    const {program} = resolver;
    const vertexOf = (each: ClassDeclaration): Vertex | null => toVertex(outlines, each);
    const moduleVertexOf = outlines.query(vertexOf);
    const verticesIn = outlines.query((path: string) =>
      resolver.classesOf(path).flatMap((each) => vertexOf(each) ?? []),
    );
    const vertices = program.queries.derived(() =>
      program.sourcePaths().flatMap((path) => verticesIn(path)),
    );
    const declarers = program.queries.derived(() => findDeclarers(vertices(null)));
    const visits = program.queries.derived(() =>
      walk(rootsOf(vertices(null), declarers(null)), moduleVertexOf),
    );
    this.declarersOf = outlines.query((each: ClassDeclaration) => declarers(null).get(each) ?? []);
    this.arrivalAt = outlines.query((ngModule: ClassDeclaration) => {
      const {owner, cuts} = visits(null).get(ngModule) ?? UNVISITED;
      return {owner, cuts};
    });
  }
}

function toVertex(outlines: Outlines, declaration: ClassDeclaration): Vertex | null {
  const edgesTo = (references: readonly ClassReference[]): Edge[] =>
    references
      .filter((reference) => outlines.summaryOf(reference.declaration)?.kind === 'ngModule')
      .map(({declaration: target, owner}) => ({target, owner}));
  const outline = outlines.outlineOf(declaration);
  if (outline?.kind === 'ngModule') {
    const declares = outline.declarations.references.map((each) => each.declaration);
    const edges = edgesTo([...outline.imports.references, ...outline.exports.references]);
    return {declaration, isModule: true, declares, edges};
  }
  if (outline?.kind !== 'directive' || !outline.isComponent) return null;
  return {declaration, isModule: false, declares: [], edges: edgesTo(outline.imports.references)};
}

type Declarers = ReadonlyMap<ClassDeclaration, readonly ClassDeclaration[]>;

function findDeclarers(vertices: readonly Vertex[]): Declarers {
  const declarers = new Map<ClassDeclaration, ClassDeclaration[]>();
  for (const {declaration: ngModule, declares} of vertices) {
    for (const declared of declares) {
      const known = declarers.get(declared);
      if (!known) declarers.set(declared, [ngModule]);
      else if (known.at(-1) !== ngModule) known.push(ngModule);
    }
  }
  return declarers;
}

function rootsOf(vertices: readonly Vertex[], declarers: Declarers): Edge[] {
  return vertices.flatMap(({declaration, isModule, edges}) => {
    const modules = isModule ? [declaration] : declarers.get(declaration);
    return modules?.length === 1 ? {target: modules[0], owner: null} : edges;
  });
}

function walk(
  roots: readonly Edge[],
  vertexOf: (declaration: ClassDeclaration) => Vertex | null,
): Map<ClassDeclaration, Visit> {
  const visits = new Map<ClassDeclaration, Visit>();
  const trail: Visit[] = [{owner: null, cuts: new Map(), edges: roots, next: 0, height: 1}];
  for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
    const edge = visit.edges.at(visit.next);
    if (!edge) {
      trail.pop();
      continue;
    }
    const {target} = edge;
    const met = visits.get(target);
    if (!met) {
      const owner = isDeclarationPath(target.path) ? (edge.owner ?? visit.owner) : null;
      const edges = vertexOf(target)?.edges ?? [];
      const entered: Visit = {owner, cuts: new Map(), edges, next: 0, height: 1};
      visits.set(target, entered);
      trail.push(entered);
      continue;
    }
    if (met.next < met.edges.length) visit.cuts.set(target, 'cycle');
    else if (met.height >= LIMITS.evaluationDepth) visit.cuts.set(target, 'tooDeep');
    else visit.height = Math.max(visit.height, met.height + 1);
    visit.next++;
  }
  return visits;
}
