import type {Resolver} from '../resolve/resolver.ts';
import {sameData} from '../resolve/same.ts';
import {type ClassDeclaration, type Reference} from '../resolve/values.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {
  ClassReference,
  Outline,
  ContentProjection,
  SourceClasses,
  Summary,
} from './summary.ts';
import {compiledOutline, compiledProjection} from './typings.ts';

/** What each class is, whether it is being compiled or comes from typings. */
export class Outlines {
  readonly resolver: Resolver;
  /** Holds positions, so any edit of a source file changes the outlines of its classes. */
  readonly outlineOf: (declaration: ClassDeclaration) => Outline | null;
  readonly summaryOf: (declaration: ClassDeclaration) => Summary | null;
  readonly projectionOf: (component: ClassDeclaration) => ContentProjection | null;

  constructor(resolver: Resolver, sources: SourceClasses) {
    this.resolver = resolver;
    this.outlineOf = this.query((declaration: ClassDeclaration) =>
      isDeclarationPath(declaration.path)
        ? compiledOutline(resolver, declaration)
        : sources.outlineOf(declaration),
    );
    this.summaryOf = this.query((declaration: ClassDeclaration) =>
      summarize(this.outlineOf(declaration)),
    );
    this.projectionOf = this.query((component: ClassDeclaration) =>
      isDeclarationPath(component.path)
        ? compiledProjection(component)
        : sources.projectionOf(component),
    );
  }

  /** A query whose readers are left alone when it gives the same data again. */
  query<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
    return this.resolver.program.queries.derived(compute, {equal: sameData});
  }
}

function summarize(outline: Outline | null): Summary | null {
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
