/** A block is projected as one node, into its root's slot only when it has a single root. */
import {selectorSubject} from '../../3-analysis/binding/subject.ts';
import {TEMPLATES} from '../../1-foundations/diagnostics/catalogue/templates.ts';
import {SelectorIndex} from '../../2-parsing/selector/match.ts';
import {parseSelector} from '../../2-parsing/selector/parse.ts';
import type {Element, TemplateNode} from '../../2-parsing/template/ast.ts';
import {blocksOf} from '../../2-parsing/template/walk.ts';
import {classOf} from '../matches.ts';
import type {CheckedTemplate} from '../checked-template.ts';
import {rootsOf} from './defer.ts';

const PROJECTED_BY_ROOT = new Set(['branch', 'for', 'empty', 'cases', 'boundary']);

export function checkProjection(subject: CheckedTemplate, node: Element): void {
  const directive = subject.directivesOn(node).find(({isComponent}) => isComponent);
  if (!directive || node.children.every((child) => blocksOf(child).length === 0)) return;
  const counts = ({kind}: TemplateNode): boolean =>
    kind !== 'let' || !subject.options.has.letsLeaveProjectionAlone;
  const crowded = node.children
    .flatMap(blocksOf)
    .filter(({kind}) => PROJECTED_BY_ROOT.has(kind))
    .filter((block) => rootsOf(subject, block).filter(counts).length > 1);
  if (crowded.length === 0) return;

  const component = classOf(directive);
  const slots = new SelectorIndex<string>();
  for (const slot of subject.scopes.projectionOf(component)?.ngContentSelectors ?? []) {
    if (slot !== '*') slots.add(parseSelector(slot), slot);
  }
  for (const {children, nameSpan} of crowded) {
    const block = subject.template.source.text.slice(nameSpan.start, nameSpan.end).trim();
    for (const child of children) {
      if (child.kind !== 'element' && child.kind !== 'template') continue;
      const slot = slots.match(selectorSubject(child)).at(0);
      if (slot === undefined) continue;
      const values = {slot, block, component: component.name};
      subject.warn(
        'controlFlowPreventingContentProjection',
        TEMPLATES.projectionPrevented,
        child.openSpan,
        values,
      );
    }
  }
}
