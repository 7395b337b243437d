/** Which classes of its scope a template uses, and whether at once or inside `@defer` blocks. */
import {bindTemplate, type BoundTemplate, type Usage as Used} from '../../binding/bind.ts';
import type {Diagnostic} from '../../diagnostics/diagnostic.ts';
import type {Referral} from '../../resolve/references.ts';
import type {ClassDeclaration} from '../../resolve/values.ts';
import type {DirectiveSummary, ScopeEntry, Summary, TemplateScope} from '../../scope/summary.ts';
import {SelectorIndex} from '../../syntax/selector/match.ts';
import {parseSelector, SelectorError, type Selector} from '../../syntax/selector/parse.ts';
import type {DeferBlock} from '../../syntax/template/ast.ts';
import type {Context} from '../context.ts';
import type {ComponentRole} from '../roles.ts';

type DirectiveEntry = ScopeEntry<DirectiveSummary>;

/** A class, and how the component's file names it. */
export interface Dependency extends ScopeEntry {
  readonly referral: Referral;
}

export interface Usage {
  readonly scope: TemplateScope;
  readonly bound: BoundTemplate<DirectiveEntry>;
  /** What the definition lists: directives and NgModules in the scope's order, then pipes. */
  readonly eager: readonly Dependency[];
  /** What each block loads, in the same order. */
  readonly blocks: ReadonlyMap<DeferBlock, readonly Dependency[]>;
  readonly usesDirectives: boolean;
  /** About the classes that a selectorless template names. */
  readonly diagnostics?: readonly Diagnostic[];
}

/** A scope, arranged for look-up. */
interface Index {
  readonly selectors: SelectorIndex<readonly DirectiveEntry[]>;
  readonly pipes: ReadonlyMap<string, ScopeEntry>;
}

export class Usages {
  readonly #context: Context;
  /** Both are functions of immutable keys alone. */
  readonly #indexes = new WeakMap<TemplateScope, Index>();
  readonly #selectors = new WeakMap<Summary, readonly Selector[]>();

  constructor(context: Context) {
    this.#context = context;
  }

  /** Throws a `DiagnosticError` for a class that the file cannot import. */
  of({definition, outline}: ComponentRole, scope: TemplateScope): Usage {
    const {selectors, pipes} = this.#indexOf(scope);
    const bound = bindTemplate(definition.template, selectors);
    const classesOf = (used: Used<DirectiveEntry>, excluded: readonly ScopeEntry[] = []) =>
      new Set<ClassDeclaration>(
        [...used.directives]
          .filter((entry) => !excluded.includes(entry))
          .map(declarationOf)
          .concat([...used.pipes].flatMap((name) => pipes.get(name) ?? []).map(declarationOf)),
      );
    const atOnce = classesOf(bound.eager, scope.deferred);
    const inBlocks = [...bound.deferBlocks].map(
      ([block, used]) => [block, classesOf(used)] as const,
    );
    const isUsed = (declaration: ClassDeclaration): boolean =>
      atOnce.has(declaration) || inBlocks.some(([, classes]) => classes.has(declaration));

    const all = new Map<ClassDeclaration, Dependency>();
    const {location} = definition;
    const others = [...scope.deferred, ...scope.entries].filter((it) => it.summary.kind !== 'pipe');
    for (const {reference, summary} of [...others, ...pipes.values()]) {
      const {declaration} = reference;
      if (all.has(declaration) || (summary.kind !== 'ngModule' && !isUsed(declaration))) continue;
      const referral = this.#context.resolver.refer(reference, location.file, location);
      all.set(declaration, {reference, summary, referral});
    }
    const dependencies = [...all.values()];

    const deferred = new Set<Dependency>();
    const blocks = new Map<DeferBlock, Dependency[]>();
    for (const [block, classes] of inBlocks) {
      const listed = outline.deferredBlocks?.get(block.name ?? '')?.map((it) => it.declaration);
      const loaded = dependencies.filter(
        ({reference: {declaration}}) =>
          classes.has(declaration) && (!outline.deferredBlocks || listed?.includes(declaration)),
      );
      blocks.set(block, loaded);
      for (const dependency of loaded) deferred.add(dependency);
    }
    return {
      scope,
      bound,
      blocks,
      eager: dependencies.filter((each) => !deferred.has(each) || atOnce.has(declarationOf(each))),
      usesDirectives: dependencies.some(({summary}) => summary.kind === 'directive'),
    };
  }

  #indexOf(scope: TemplateScope): Index {
    let index = this.#indexes.get(scope);
    if (!index) this.#indexes.set(scope, (index = this.#buildIndex(scope)));
    return index;
  }

  #buildIndex({entries, deferred}: TemplateScope): Index {
    const selectors = new SelectorIndex<readonly DirectiveEntry[]>();
    const pipes = new Map<string, ScopeEntry>();
    for (const entry of [...entries, ...deferred]) {
      if (isDirective(entry)) selectors.add(this.#selectorsOf(entry.summary), [entry]);
    }
    // Of two pipes with one name the later counts, and one that is loaded at once before any other.
    for (const entry of deferred.length > 0 ? [...entries, ...deferred, ...entries] : entries) {
      const {summary} = entry;
      if (summary.kind === 'pipe' && summary.name !== null) pipes.set(summary.name, entry);
    }
    return {selectors, pipes};
  }

  #selectorsOf(summary: DirectiveSummary): readonly Selector[] {
    let selectors = this.#selectors.get(summary);
    if (!selectors) this.#selectors.set(summary, (selectors = alternativesOf(summary.selector)));
    return selectors;
  }
}

/** A malformed selector is reported at its own class, and matches nothing. */
function alternativesOf(selector: string | null): Selector[] {
  try {
    return selector === null ? [] : parseSelector(selector);
  } catch (error) {
    if (error instanceof SelectorError) return [];
    throw error;
  }
}

function isDirective(entry: ScopeEntry): entry is DirectiveEntry {
  return entry.summary.kind === 'directive';
}

export function declarationOf({reference}: ScopeEntry): ClassDeclaration {
  return reference.declaration;
}
