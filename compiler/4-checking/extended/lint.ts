/** Runs the extended diagnostics, but for those of code/shown.ts. */
import {EXTENDED} from '../../1-foundations/diagnostics/catalogue/extended.ts';
import type {TemplateExpression} from '../../2-parsing/expression/ast.ts';
import {walkExpression} from '../../2-parsing/expression/walk.ts';
import type {TemplateNode} from '../../2-parsing/template/ast.ts';
import {forEachChildNode} from '../../2-parsing/template/walk.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import {expressionsOf} from '../expressions.ts';
import type {CheckedTemplate} from '../checked-template.ts';
import {lintAttribute, lintBinding, lintListener} from './attributes.ts';
import {lintMicrosyntax} from './microsyntax.ts';
import {lintTriggers} from './triggers.ts';
import {holdersIn, lintNeedlessGuard, lintUncalledTrack} from './typed.ts';

export function lintTemplate(subject: CheckedTemplate): void {
  if (!subject.options.lints) return;
  const {text} = subject.template.source;
  const {has} = subject.options;
  // A short cut, for which `&#63;` must count as a question mark.
  const mayGuard = ['??', '&#', '&quest', ...(has.noTypeBasedLints ? [] : ['?.'])].some((each) =>
    text.includes(each),
  );
  const visit = (node: TemplateNode): void => {
    if (node.kind === 'text') return;
    if (node.kind === 'defer') lintTriggers(subject, node);
    else if (node.kind === 'for') lintUncalledTrack(subject, node);
    else if (node.kind === 'template' && node.microsyntax) {
      lintMicrosyntax(subject, node, node.microsyntax);
    } else if (node.kind === 'element' || node.kind === 'template') {
      for (const attribute of node.attributes) lintAttribute(subject, attribute);
      for (const binding of node.bindings) lintBinding(subject, binding);
      for (const listener of node.listeners) lintListener(subject, listener);
    }
    if (mayGuard) lintOperators(subject, node);
    if (node.kind === 'element') node.children.forEach(visit);
    else if (node.kind !== 'boundText') forEachChildNode(node, visit);
  };
  subject.template.nodes.forEach(visit);
  lintLets(subject);
}

function lintLets(subject: CheckedTemplate): void {
  const {declared, uses} = subject.locals;
  const lets = new Set(declared.filter(({kind}) => kind === 'let'));
  if (lets.size === 0 || subject.template.diagnostics.length > 0) return;
  for (const {local} of uses.values()) lets.delete(local);
  for (const {node, name} of lets)
    subject.warn('unusedLetDeclaration', EXTENDED.unusedLet, node, {name});
}

function lintOperators(subject: CheckedTemplate, holder: TemplateNode): void {
  const isMicrosyntax = holder.kind === 'template' && holder.microsyntax !== null;
  const lintsGuards = !isMicrosyntax || subject.options.has.microsyntaxGuardsLinted;
  // ngc does not look into `track`.
  for (const root of holder.kind === 'for' ? [holder.collection] : expressionsOf(holder)) {
    if (!root) continue;
    const places = new Map<TemplateExpression, Span>();
    walkExpression(root, (node) => {
      lintMixedCoalescing(subject, node);
      if (!lintsGuards) return;
      const own = places.get(node);
      for (const [inner, place] of holdersIn(subject, node, own)) places.set(inner, place);
      lintNeedlessGuard(subject, node, own);
    });
  }
}

function lintMixedCoalescing(subject: CheckedTemplate, node: TemplateExpression): void {
  if (node.kind !== 'binary' || (node.operator !== '&&' && node.operator !== '||')) return;
  if ([node.left, node.right].some((side) => side.kind === 'binary' && side.operator === '??')) {
    const {operator} = node;
    subject.warn('unparenthesizedNullishCoalescing', EXTENDED.mixedCoalescing, node, {operator});
  }
}
