/** The elements that the triggers of a `@defer` block watch. */
import {TEMPLATES} from '../../1-foundations/diagnostics/catalogue/templates.ts';
import type {DeferredEntry, ScopeEntry} from '../../3-analysis/scope/summary.ts';
import type {Container, DeferBlock, TemplateNode} from '../../2-parsing/template/ast.ts';
import type {CheckedTemplate} from '../checked-template.ts';

export function checkTriggers(subject: CheckedTemplate, block: DeferBlock): void {
  for (const trigger of block.triggers) {
    if (trigger.phase === 'hydrate' || !('reference' in trigger)) continue;
    const {reference: name, kind} = trigger;
    if (name !== null) {
      if (!reaches(subject, block, name))
        subject.report(TEMPLATES.unreachableTrigger, trigger, {name});
    } else if (!block.placeholder) {
      subject.report(TEMPLATES.triggerWithoutPlaceholder, trigger, {trigger: kind});
    } else {
      const roots = rootsOf(subject, block.placeholder);
      if (roots.length === 1 && roots[0].kind === 'element') continue;
      subject.report(TEMPLATES.triggerWithoutRoot, trigger, {trigger: kind});
    }
  }
}

/** The children that count, which blank text only does when white space is preserved. */
export function rootsOf(
  {template}: CheckedTemplate,
  {children}: Container,
): readonly TemplateNode[] {
  if (template.preserveWhitespaces) return children;
  return children.filter((child) => child.kind !== 'text' || child.text.trim() !== '');
}

/** In words, where a class of `deferredImports` can be used. */
export function loadingBlocks(entry: ScopeEntry | DeferredEntry): string {
  const names = 'blocks' in entry && entry.blocks ? [...entry.blocks] : [];
  return names.map((name) => `@defer (name ${name})`).join(' or ') || 'a @defer block';
}

/** The block's own content isn't there yet when the trigger is set up. */
function reaches(subject: CheckedTemplate, block: DeferBlock, name: string): boolean {
  const content = subject.locals.viewOf(block);
  for (const container of [block, block.placeholder]) {
    const local = container && subject.locals.viewOf(container).lookUp(name);
    if (local?.kind !== 'reference' || local.view === content) continue;
    const {host, node} = local;
    if (node.value.trim() === '' || subject.exportedBy(host, node.value))
      return host.kind === 'element';
  }
  return false;
}
