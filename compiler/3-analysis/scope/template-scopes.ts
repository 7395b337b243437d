/** The scope of each component, made so that edits elsewhere disturb it as little as they can. */
import {referenceTo, type ClassDeclaration} from '../resolve/values.ts';
import type {ExportScope, ModuleScopes} from './modules.ts';
import type {Outlines} from './outlines.ts';
import type {
  ClassReference,
  DeferredEntry,
  DirectiveOutline,
  ScopeEntry,
  Summary,
  TemplateScope,
} from './summary.ts';

/** What an NgModule exports, without the places where it was named, and the files of those. */
interface BareExports extends ExportScope {
  readonly namedIn: ReadonlySet<string>;
}

export class TemplateScopes {
  /** The one scope of all the components that an NgModule declares. */
  readonly declaredBy: (ngModule: ClassDeclaration) => TemplateScope | null;
  readonly #outlines: Outlines;
  readonly #modules: ModuleScopes;
  readonly #bareExportsOf: (ngModule: ClassDeclaration) => BareExports;

  constructor(outlines: Outlines, modules: ModuleScopes) {
    this.#outlines = outlines;
    this.#modules = modules;
    this.declaredBy = outlines.query((ngModule: ClassDeclaration) => this.#shared(ngModule));
    this.#bareExportsOf = outlines.query((ngModule: ClassDeclaration) => {
      const {exported, poisoned} = modules.exportsOf(ngModule);
      const mentions = exported.flatMap(({reference}) => reference.mentions);
      const namedIn = new Set(mentions.map(({file}) => file.path));
      return {exported: keepingNamesIn(new Set(), exported), poisoned, namedIn};
    });
  }

  standalone(component: ClassDeclaration, outline: DirectiveOutline): TemplateScope {
    const entries: ScopeEntry[] = [];
    const seen = new Set<ClassDeclaration>();
    let poisoned = false;
    for (const reference of [referenceTo(component), ...outline.imports.references]) {
      const {declaration} = reference;
      if (seen.has(declaration)) continue;
      seen.add(declaration);
      const summary = this.#outlines.summaryOf(declaration);
      poisoned ||= !summary || !isImportable(summary);
      if (summary) entries.push({reference, summary});
      if (summary?.kind !== 'ngModule') continue;
      const bare = this.#bareExportsOf(declaration);
      const given = bare.namedIn.has(component.path) ? this.#modules.exportsOf(declaration) : bare;
      poisoned ||= given.poisoned;
      for (const entry of given.exported) {
        const {size} = seen;
        if (seen.add(entry.reference.declaration).size > size) entries.push(entry);
      }
    }
    const deferred = this.#deferred(outline);
    poisoned ||= deferred.some(({summary}) => !isImportable(summary));
    return {ngModule: null, entries, deferred, schemas: outline.schemas, poisoned};
  }

  #deferred({deferredImports, deferredBlocks}: DirectiveOutline): DeferredEntry[] {
    const blocks = deferredBlocks && blocksByClass(deferredBlocks);
    return deferredImports.references.flatMap((reference) => {
      const summary = this.#outlines.summaryOf(reference.declaration);
      if (!summary || summary.kind === 'ngModule') return [];
      return {reference, summary, blocks: blocks?.get(reference.declaration) ?? null};
    });
  }

  #shared(ngModule: ClassDeclaration): TemplateScope | null {
    const outline = this.#outlines.outlineOf(ngModule);
    const scope = this.#modules.scopeOf(ngModule);
    if (outline?.kind !== 'ngModule' || !scope) return null;
    const paths = outline.declarations.references.map(({declaration}) => declaration.path);
    const entries = keepingNamesIn(new Set(paths), scope.compilation);
    return {ngModule, entries, deferred: [], schemas: outline.schemas, poisoned: scope.poisoned};
  }
}

/** A component reuses the names of its own file alone, and every edit of another moves that one's. */
function keepingNamesIn(paths: ReadonlySet<string>, entries: readonly ScopeEntry[]): ScopeEntry[] {
  return entries.map((entry) => {
    const {reference, summary} = entry;
    if (reference.mentions.length === 0) return entry;
    const mentions = reference.mentions.filter(({file}) => paths.has(file.path));
    return {reference: {...reference, mentions}, summary};
  });
}

function isImportable(summary: Summary): boolean {
  if (summary.kind === 'ngModule') return true;
  return summary.standalone && !(summary.kind === 'directive' && summary.poisoned);
}

function blocksByClass(
  deferredBlocks: ReadonlyMap<string, readonly ClassReference[]>,
): Map<ClassDeclaration, Set<string>> {
  const blocks = new Map<ClassDeclaration, Set<string>>();
  for (const [name, references] of deferredBlocks) {
    for (const {declaration} of references) {
      blocks.set(declaration, (blocks.get(declaration) ?? new Set<string>()).add(name));
    }
  }
  return blocks;
}
