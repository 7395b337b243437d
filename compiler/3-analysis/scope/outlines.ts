import {siteIdOf, type ClassId} from '../resolve/ids.ts';
import {mapOutline} from './map-outline.ts';
import type {Resolver} from '../resolve/resolver.ts';
import {sameData} from '../../1-foundations/incremental/same.ts';
import {type ClassDeclaration, type Reference} from '../resolve/values.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {
  ClassReference,
  Outline,
  PlainOutline,
  ContentProjection,
  SourceClasses,
  Summary,
} from './summary.ts';
import {compiledOutline, compiledProjection} from './typings.ts';

/** What each class is, whether it is being compiled or comes from typings. */
export class Outlines {
  readonly resolver: Resolver;
  /** All that leaves a class's file: the other queries here are made from it. */
  readonly plainOutlineOf: (id: ClassId) => PlainOutline | null;
  /** Holds nodes, so any edit of a source file changes the outlines of its classes. */
  readonly outlineOf: (declaration: ClassDeclaration) => Outline | null;
  readonly summaryOf: (declaration: ClassDeclaration) => Summary | null;
  readonly projectionOf: (component: ClassDeclaration) => ContentProjection | null;

  constructor(resolver: Resolver, sources: SourceClasses) {
    const {ids} = resolver;
    this.resolver = resolver;
    this.plainOutlineOf = resolver.program.queries.shared('outline', (id) => {
      const declaration = ids.classWith(id);
      const outline = isDeclarationPath(declaration.path)
        ? compiledOutline(resolver, declaration)
        : sources.outlineOf(declaration);
      return outline && mapOutline(outline, ids.ofReference, siteIdOf);
    });
    this.outlineOf = this.query((declaration: ClassDeclaration) => {
      const plain = this.plainOutlineOf(ids.ofClass(declaration));
      return plain && mapOutline(plain, ids.referenceWith, ids.siteWith);
    });
    this.summaryOf = this.shared('summary', (id) => summarize(this.plainOutlineOf(id)));
    this.projectionOf = this.shared('projection', (id) => {
      const component = ids.classWith(id);
      return isDeclarationPath(component.path)
        ? compiledProjection(component)
        : sources.projectionOf(component);
    });
  }

  /** A query from a class to plain data. */
  shared<Result>(
    name: string,
    compute: (id: ClassId) => Result,
  ): (declaration: ClassDeclaration) => Result {
    const {ids, program} = this.resolver;
    const query = program.queries.shared(name, compute);
    return (declaration) => query(ids.ofClass(declaration));
  }

  /** A query whose readers are left alone when it gives the same data again. */
  query<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
    return this.resolver.program.queries.derived(compute, {equal: sameData});
  }
}

function summarize(outline: PlainOutline | null): Summary | null {
  if (outline?.kind === 'ngModule') return {kind: 'ngModule'};
  if (outline?.kind !== 'directive') return outline;
  const {kind, isComponent, selector, exportAs, standalone, inputs, outputs} = outline;
  const {structural, poisoned} = outline;
  return {kind, isComponent, selector, exportAs, standalone, inputs, outputs, structural, poisoned};
}

/** What typings name without a package belongs to the package through which they were reached. */
export function ownedBy(reference: ClassReference, owner: Reference['owner']): ClassReference {
  return reference.owner || !owner ? reference : {...reference, owner};
}

/** The word for a class in a message. */
export function nounOf(summary: Summary): string {
  if (summary.kind === 'directive') return summary.isComponent ? 'component' : 'directive';
  return summary.kind === 'pipe' ? 'pipe' : 'NgModule';
}
