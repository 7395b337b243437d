/**
 * The facts about NgModules that depend on the whole program. ngc visits classes in file order and
 * keeps what it finds first, so one walk in that order settles them, whoever asks first here.
 */
import type {ClassId, PlainReference} from '../resolve/ids.ts';
import {partsOfKey} from '../../1-foundations/incremental/keys.ts';
import {type ClassDeclaration, type Reference} from '../resolve/values.ts';
import {LIMITS} from '../../1-foundations/text/limits.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {Outlines} from './outlines.ts';

/** How the walk met one NgModule. */
export interface Arrival {
  /** For compiled typings, the package through which all that they export is imported. */
  readonly owner: Reference['owner'];
  /** The NgModules that it lists but that must not be followed from it. */
  readonly cuts: ReadonlyMap<ClassId, 'cycle' | 'tooDeep'>;
}

/** A reference to an NgModule, without the positions that every edit moves. */
interface Edge {
  readonly target: ClassId;
  readonly owner: Reference['owner'];
}

/** An NgModule or a component, and the NgModules that it lists. */
interface Vertex {
  readonly id: ClassId;
  readonly isModule: boolean;
  readonly declares: readonly ClassId[];
  readonly edges: readonly Edge[];
}

interface Visit extends Arrival {
  readonly cuts: Map<ClassId, 'cycle' | 'tooDeep'>;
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
    const {program, ids} = resolver;
    const {queries} = program;
    const verticesIn = queries.shared(
      'module graph',
      (path) =>
        resolver.classesOf(path).flatMap((each) => toVertex(outlines, ids.ofClass(each)) ?? []),
      {survey: 1},
    );
    const vertices = queries.derived(() =>
      program.sourcePaths().flatMap((path) => verticesIn(path)),
    );
    const declarers = queries.derived(() => findDeclarers(vertices(null)));
    const otherVertexOf = queries.shared('compiled module graph', (id) => toVertex(outlines, id));
    const visits = queries.derived(() => {
      const byId = new Map(vertices(null).map((vertex) => [vertex.id, vertex]));
      return walk(
        rootsOf(vertices(null), declarers(null)),
        (id) => byId.get(id) ?? otherVertexOf(id),
      );
    });
    const declarerIdsOf = outlines.shared('declarers', (id) => declarers(null).get(id) ?? []);
    this.declarersOf = (declaration) => declarerIdsOf(declaration).map(ids.classWith);
    this.arrivalAt = outlines.shared('arrival', (id) => {
      const {owner, cuts} = visits(null).get(id) ?? UNVISITED;
      return {owner, cuts};
    });
  }
}

function toVertex(outlines: Outlines, id: ClassId): Vertex | null {
  const {classWith} = outlines.resolver.ids;
  const edgesTo = (references: readonly PlainReference[]): Edge[] =>
    references
      .filter((reference) => outlines.summaryOf(classWith(reference.id))?.kind === 'ngModule')
      .map(({id: target, owner}) => ({target, owner}));
  const outline = outlines.plainOutlineOf(id);
  if (outline?.kind === 'ngModule') {
    const declares = outline.declarations.references.map((each) => each.id);
    const edges = edgesTo([...outline.imports.references, ...outline.exports.references]);
    return {id, isModule: true, declares, edges};
  }
  if (outline?.kind !== 'directive' || !outline.isComponent) return null;
  return {id, isModule: false, declares: [], edges: edgesTo(outline.imports.references)};
}

type Declarers = ReadonlyMap<ClassId, readonly ClassId[]>;

function findDeclarers(vertices: readonly Vertex[]): Declarers {
  const declarers = new Map<ClassId, ClassId[]>();
  for (const {id: ngModule, declares} of vertices) {
    for (const declared of declares) {
      const known = declarers.get(declared);
      if (!known) declarers.set(declared, [ngModule]);
      else if (known.at(-1) !== ngModule) known.push(ngModule);
    }
  }
  return declarers;
}

function rootsOf(vertices: readonly Vertex[], declarers: Declarers): Edge[] {
  return vertices.flatMap(({id, isModule, edges}) => {
    const modules = isModule ? [id] : declarers.get(id);
    return modules?.length === 1 ? {target: modules[0], owner: null} : edges;
  });
}

function walk(
  roots: readonly Edge[],
  vertexOf: (id: ClassId) => Vertex | null,
): Map<ClassId, Visit> {
  const visits = new Map<ClassId, Visit>();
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
      const owner = isDeclarationPath(partsOfKey(target)[0]) ? (edge.owner ?? visit.owner) : null;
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
