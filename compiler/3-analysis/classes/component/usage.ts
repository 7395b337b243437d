/** Which classes of its scope a template uses, and whether at once or inside `@defer` blocks. */
import {bindTemplate, type BoundTemplate, type BoundUsage as Used} from '../../binding/bind.ts';
import type {Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type {Referral} from '../../resolve/references.ts';
import type {ClassDeclaration} from '../../resolve/values.ts';
import type {ScopeEntry, TemplateScope} from '../../scope/summary.ts';
import type {DeferBlock} from '../../../2-parsing/template/ast.ts';
import type {AnalysisContext} from '../context.ts';
import type {ComponentRole} from '../roles.ts';
import type {DirectiveEntry, ScopeIndex} from './scope-index.ts';

/** A class, and how the component's file names it. */
export interface UsedClass extends ScopeEntry {
  readonly referral: Referral;
}

export interface ComponentUsage {
  readonly scope: TemplateScope;
  readonly bound: BoundTemplate<DirectiveEntry>;
  /** What the definition lists: directives and NgModules in the scope's order, then pipes. */
  readonly eager: readonly UsedClass[];
  /** What each block loads, in the same order. */
  readonly blocks: ReadonlyMap<DeferBlock, readonly UsedClass[]>;
  readonly usesDirectives: boolean;
  /** About the classes that a selectorless template names. */
  readonly diagnostics?: readonly Diagnostic[];
}

/** Throws a `DiagnosticError` for a class that the file cannot import. */
export function findUsage(
  {resolver, options}: AnalysisContext,
  {definition: {template, location, name, reference: own}, outline}: ComponentRole,
  scope: TemplateScope,
  {selectors, pipes, ngModules, ranks}: ScopeIndex,
): ComponentUsage {
  const bound = bindTemplate(template, selectors);
  const entriesOf = (used: Used<DirectiveEntry>): Set<ScopeEntry> => {
    const entries = new Set<ScopeEntry>(used.directives);
    for (const name of used.pipes) {
      const pipe = pipes.get(name);
      if (pipe) entries.add(pipe);
    }
    return entries;
  };
  const atOnce = entriesOf(bound.eager);
  // Outside its blocks, a deferred directive matches nothing.
  for (const entry of scope.deferred) if (entry.summary.kind === 'directive') atOnce.delete(entry);
  // The runtime keeps a component's dependencies when it replaces the template, so all are listed.
  for (const entry of options._enableHmr ? scope.entries : []) {
    const isSelf = declarationOf(entry).node.id?.start === location.start;
    if (ranks.has(entry) && !(isSelf && declarationOf(entry).path === location.file.path))
      atOnce.add(entry);
  }
  const inBlocks = Array.from(bound.deferBlocks, ([block, used]) => ({
    block,
    entries: entriesOf(used),
    listed: outline.deferredBlocks && (outline.deferredBlocks.get(block.name ?? '') ?? []),
    loaded: new Array<UsedClass>(),
  }));

  const all = new Set([...ngModules, ...atOnce]);
  for (const {entries} of inBlocks) for (const entry of entries) all.add(entry);
  const eager: UsedClass[] = [];
  let usesDirectives = false;
  for (const entry of [...all].sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0))) {
    const {reference, summary} = entry;
    const found = resolver.refer(reference, location.file, location);
    const isSelf = found.expression.kind === 'name' && found.expression.name === name;
    const referral = isSelf ? {...found, expression: own.value} : found;
    const dependency = {reference, summary, referral};
    let isDeferred = false;
    for (const {entries, listed, loaded} of inBlocks) {
      if (!entries.has(entry)) continue;
      if (listed?.every(({declaration}) => declaration !== reference.declaration)) continue;
      loaded.push(dependency);
      isDeferred = true;
    }
    if (!isDeferred || atOnce.has(entry)) eager.push(dependency);
    usesDirectives ||= options._enableHmr ? summary.kind !== 'pipe' : summary.kind === 'directive';
  }
  const blocks = new Map(inBlocks.map(({block, loaded}) => [block, loaded]));
  return {scope, bound, blocks, eager, usesDirectives};
}

export function declarationOf({reference}: ScopeEntry): ClassDeclaration {
  return reference.declaration;
}
