import {referenceTo, type ClassDeclaration} from '../resolve/values.ts';
import type {ModuleScopes} from './modules.ts';
import type {Outlines} from './outlines.ts';
import type {
  ClassReference,
  DeferredEntry,
  DirectiveOutline,
  ScopeEntry,
  Summary,
  TemplateScope,
} from './summary.ts';

/** What the template of a standalone component can use. */
export function standaloneScope(
  {summaryOf}: Outlines,
  modules: ModuleScopes,
  component: ClassDeclaration,
  outline: DirectiveOutline,
): TemplateScope {
  const entries: ScopeEntry[] = [];
  const seen = new Set<ClassDeclaration>();
  const deferred: DeferredEntry[] = [];
  let poisoned = false;

  for (const reference of [referenceTo(component), ...outline.imports.references]) {
    const {declaration} = reference;
    if (seen.has(declaration)) continue;
    seen.add(declaration);
    const summary = summaryOf(declaration);
    poisoned ||= !summary || !isImportable(summary);
    if (summary) entries.push({reference, summary});
    if (summary?.kind !== 'ngModule') continue;
    const given = modules.exportsOf(declaration);
    poisoned ||= given.poisoned;
    for (const entry of given.exported) {
      const {size} = seen;
      if (seen.add(entry.reference.declaration).size > size) entries.push(entry);
    }
  }

  const blocks = outline.deferredBlocks && blocksByClass(outline.deferredBlocks);
  for (const reference of outline.deferredImports.references) {
    const summary = summaryOf(reference.declaration);
    if (!summary || summary.kind === 'ngModule') continue;
    poisoned ||= !isImportable(summary);
    deferred.push({reference, summary, blocks: blocks?.get(reference.declaration) ?? null});
  }
  return {
    ngModule: null,
    entries,
    deferred,
    schemas: outline.schemas,
    poisoned,
  };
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
