/** A scope, arranged so that a template can find its directives and pipes in it. */
import type {DirectiveSummary, ScopeEntry, Summary, TemplateScope} from '../../scope/summary.ts';
import {withoutNamespace} from '../../../2-parsing/dom/names.ts';
import {SelectorIndex} from '../../../2-parsing/selector/match.ts';
import {parseSelector, SelectorError, type Selector} from '../../../2-parsing/selector/parse.ts';
import type {Template} from '../../../2-parsing/template/ast.ts';
import {walkTemplate} from '../../../2-parsing/template/walk.ts';

export type DirectiveEntry = ScopeEntry<DirectiveSummary>;

export interface ScopeIndex {
  readonly selectors: SelectorIndex<readonly DirectiveEntry[]>;
  readonly pipes: ReadonlyMap<string, ScopeEntry>;
  readonly ngModules: readonly ScopeEntry[];
  /** The order of a definition's dependencies: the scope's, with deferred ones first and pipes last. */
  readonly ranks: ReadonlyMap<ScopeEntry, number>;
}

export class ScopeIndexes {
  /** Both are functions of immutable keys alone. */
  readonly #shared = new WeakMap<TemplateScope, ScopeIndex>();
  readonly #selectors = new WeakMap<Summary, readonly Selector[]>();

  /**
   * The components of an NgModule share one index. A standalone component has its own, which is
   * kept small by leaving out the selectors that ask for a name which its template lacks.
   * With no template, nothing is left out.
   */
  of(scope: TemplateScope, template: Template | null): ScopeIndex {
    if (!scope.ngModule) return this.#build(scope, template && namesIn(template));
    let index = this.#shared.get(scope);
    if (!index) this.#shared.set(scope, (index = this.#build(scope, null)));
    return index;
  }

  #build({entries, deferred}: TemplateScope, names: ReadonlySet<string> | null): ScopeIndex {
    const selectors = new SelectorIndex<readonly DirectiveEntry[]>();
    const pipes = new Map<string, ScopeEntry>();
    const ngModules: ScopeEntry[] = [];
    const ranks = new Map<ScopeEntry, number>();
    const isPossible = (selector: Selector): boolean => !names || mayMatch(selector, names);
    const add = (entry: ScopeEntry, rank: number): void => {
      const {summary} = entry;
      if (isDirective(entry)) {
        const alternatives = this.#selectorsOf(entry.summary);
        if (names && !alternatives.some(isPossible)) return;
        selectors.add(alternatives.filter(isPossible), [entry]);
      } else if (summary.kind === 'ngModule') ngModules.push(entry);
      else if (summary.kind === 'pipe' && summary.name !== null) {
        // Of two pipes with one name the later counts, and one that is loaded at once before any.
        const earlier = pipes.get(summary.name);
        if (rank >= 0 || !earlier || !entries.includes(earlier)) pipes.set(summary.name, entry);
        return;
      }
      ranks.set(entry, rank);
    };
    entries.forEach(add);
    deferred.forEach((entry, position) => add(entry, position - deferred.length));
    let rank = entries.length;
    for (const pipe of pipes.values()) ranks.set(pipe, rank++);
    return {selectors, pipes, ngModules, ranks};
  }

  #selectorsOf(summary: DirectiveSummary): readonly Selector[] {
    let selectors = this.#selectors.get(summary);
    if (!selectors) this.#selectors.set(summary, (selectors = alternativesOf(summary.selector)));
    return selectors;
  }
}

function isDirective(entry: ScopeEntry): entry is DirectiveEntry {
  return entry.summary.kind === 'directive';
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

function mayMatch({element, attributes}: Selector, names: ReadonlySet<string>): boolean {
  if (element !== null && element !== '*' && !names.has(element)) return false;
  for (let i = 0; i < attributes.length; i++) if (!names.has(attributes[i].name)) return false;
  return true;
}

/** Every name of a tag or an attribute that a selector could see, and some that it could not. */
function namesIn({nodes}: Template): Set<string> {
  const names = new Set(['ng-template']);
  const add = ({name}: {readonly name: string}): unknown => names.add(withoutNamespace(name));
  walkTemplate(nodes, (node) => {
    if (node.kind === 'element') add(node);
    else if (node.kind === 'template') node.microsyntax?.forEach(add);
    else return;
    node.attributes.forEach(add);
    node.bindings.forEach(add);
    node.listeners.forEach(add);
  });
  return names;
}
