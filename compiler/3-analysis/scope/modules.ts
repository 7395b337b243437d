/** What the components of an NgModule can use, and what it gives to those who import it. */
import {referenceTo, type ClassDeclaration} from '../resolve/values.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {Arrival, Membership} from './membership.ts';
import {ownedBy, type Outlines} from './outlines.ts';
import type {ClassReference, NgModuleOutline, ScopeEntry} from './summary.ts';

export interface ExportScope {
  readonly exported: readonly ScopeEntry[];
  readonly poisoned: boolean;
}

export interface ModuleScope extends ExportScope {
  /** Directives, then pipes; of each, the imported before the declared. */
  readonly compilation: readonly ScopeEntry[];
  readonly faults: readonly ModuleFault[];
}

/** An entry of one of the NgModule's lists that does not belong there. */
export interface ModuleFault {
  readonly list: 'declarations' | 'imports' | 'exports';
  readonly reference: ClassReference;
  readonly reason:
    | 'notAngular'
    | 'standalone'
    | 'notStandalone'
    | 'outOfScope'
    | 'brokenModule'
    | 'cycle'
    | 'tooDeep';
}

const NO_EXPORTS: ExportScope = {exported: [], poisoned: true};

export class ModuleScopes {
  /** Null for anything but an NgModule that is being compiled. */
  readonly scopeOf: (ngModule: ClassDeclaration) => ModuleScope | null;
  readonly exportsOf: (ngModule: ClassDeclaration) => ExportScope;
  readonly #outlines: Outlines;
  readonly #membership: Membership;

  constructor(outlines: Outlines, membership: Membership) {
    this.#outlines = outlines;
    this.#membership = membership;
    this.scopeOf = outlines.query((ngModule: ClassDeclaration) => {
      const outline = isDeclarationPath(ngModule.path) ? null : outlines.outlineOf(ngModule);
      return outline?.kind === 'ngModule' ? this.#sourceScope(ngModule, outline) : null;
    });
    this.exportsOf = outlines.query((ngModule: ClassDeclaration): ExportScope => {
      if (isDeclarationPath(ngModule.path)) return this.#compiledExports(ngModule);
      const {exported, poisoned} = this.scopeOf(ngModule) ?? NO_EXPORTS;
      return {exported, poisoned};
    });
  }

  /** Typings are trusted: whatever they list as exported is. */
  #compiledExports(ngModule: ClassDeclaration): ExportScope {
    const outline = this.#outlines.outlineOf(ngModule);
    if (outline?.kind !== 'ngModule') return NO_EXPORTS;
    const {owner, cuts} = this.#membership.arrivalAt(ngModule);
    const exported = outline.exports.references.flatMap((reference): readonly ScopeEntry[] => {
      const {declaration} = reference;
      const summary = this.#outlines.summaryOf(declaration);
      if (!summary || cuts.has(this.#outlines.resolver.ids.ofClass(declaration))) return [];
      if (summary.kind === 'ngModule') return this.exportsOf(declaration).exported;
      return [{reference: ownedBy(reference, owner), summary}];
    });
    const isCutShort = [...cuts.values()].includes('tooDeep');
    return {exported: withoutRepeats(exported), poisoned: outline.poisoned === true || isCutShort};
  }

  #sourceScope(ngModule: ClassDeclaration, outline: NgModuleOutline): ModuleScope {
    const {summaryOf} = this.#outlines;
    const {cuts} = this.#membership.arrivalAt(ngModule);
    const compilation = new Map<ClassDeclaration, ScopeEntry>();
    const exported = new Map<ClassDeclaration, ScopeEntry>();
    const faults: ModuleFault[] = [];
    let poisoned = false;

    for (const reference of outline.imports.references) {
      const {declaration} = reference;
      const fault = (reason: ModuleFault['reason']) =>
        faults.push({list: 'imports', reference, reason});
      const summary = summaryOf(declaration);
      if (!summary) fault('notAngular');
      else if (summary.kind === 'ngModule') {
        const given = this.#givenBy(declaration, cuts);
        if (given.fault) fault(given.fault);
        for (const entry of given.exported) compilation.set(entry.reference.declaration, entry);
      } else if (!summary.standalone) fault('notStandalone');
      else {
        // ngc forgets how the NgModule named a class of the same compilation.
        const way = isDeclarationPath(declaration.path) ? reference : referenceTo(declaration);
        compilation.set(declaration, {reference: way, summary});
      }
    }

    for (const reference of outline.declarations.references) {
      const {declaration} = reference;
      const summary = summaryOf(declaration);
      poisoned ||= this.#membership.declarersOf(declaration).length > 1;
      if (!summary || summary.kind === 'ngModule' || summary.standalone) {
        const reason = summary && summary.kind !== 'ngModule' ? 'standalone' : 'notAngular';
        faults.push({list: 'declarations', reference, reason});
        continue;
      }
      compilation.set(declaration, {reference, summary});
      poisoned ||= summary.kind === 'directive' && summary.poisoned;
    }

    for (const reference of outline.exports.references) {
      const {declaration} = reference;
      const fault = (reason: ModuleFault['reason']) =>
        faults.push({list: 'exports', reference, reason});
      const summary = summaryOf(declaration);
      const inScope = compilation.get(declaration);
      if (summary?.kind === 'ngModule') {
        const given = this.#givenBy(declaration, cuts);
        if (given.fault) fault(given.fault);
        else for (const entry of given.exported) exported.set(entry.reference.declaration, entry);
      } else if (inScope) exported.set(declaration, inScope);
      else fault(summary ? 'outOfScope' : 'notAngular');
    }

    return {
      compilation: directivesFirst([...compilation.values()]),
      exported: directivesFirst([...exported.values()]),
      poisoned: poisoned || faults.length > 0,
      faults,
    };
  }

  #givenBy(
    ngModule: ClassDeclaration,
    cuts: Arrival['cuts'],
  ): {exported: readonly ScopeEntry[]; fault: ModuleFault['reason'] | null} {
    const cut = cuts.get(this.#outlines.resolver.ids.ofClass(ngModule));
    if (cut) return {exported: [], fault: cut};
    const {exported, poisoned} = this.exportsOf(ngModule);
    return {exported, fault: poisoned ? 'brokenModule' : null};
  }
}

function directivesFirst(entries: readonly ScopeEntry[]): ScopeEntry[] {
  const isPipe = ({summary}: ScopeEntry): boolean => summary.kind === 'pipe';
  return [...entries.filter((entry) => !isPipe(entry)), ...entries.filter(isPipe)];
}

/**
 * NgModules that export one another in a lattice would double the list at each level. A standalone
 * component takes a class's first entry and an NgModule its last, so only those between can go.
 */
function withoutRepeats(entries: readonly ScopeEntry[]): ScopeEntry[] {
  const last = new Map(entries.map(({reference}, index) => [reference.declaration, index]));
  const seen = new Set<ClassDeclaration>();
  return entries.filter(({reference: {declaration}}, index) => {
    const isFirst = !seen.has(declaration);
    seen.add(declaration);
    return isFirst || last.get(declaration) === index;
  });
}
