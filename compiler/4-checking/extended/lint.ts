/** Runs the extended diagnostics that need no types. code/signals.ts has the one that does. */
import {EXTENDED} from '../../1-foundations/diagnostics/catalogue/extended.ts';
import type {TemplateExpression, Interpolation} from '../../2-parsing/expression/ast.ts';
import {walkExpression} from '../../2-parsing/expression/walk.ts';
import type {TemplateNode} from '../../2-parsing/template/ast.ts';
import {forEachChildNode} from '../../2-parsing/template/walk.ts';
import {expressionsOf} from '../expressions.ts';
import type {CheckedTemplate} from '../checked-template.ts';
import {lintAttribute, lintBinding, lintListener} from './attributes.ts';
import {lintMicrosyntax} from './microsyntax.ts';
import {lintTriggers} from './triggers.ts';

export function lintTemplate(subject: CheckedTemplate): void {
  if (!subject.options.strict) return;
  const mayCoalesce = subject.template.source.text.includes('??');
  const visit = (node: TemplateNode): void => {
    if (node.kind === 'text') return;
    if (node.kind === 'defer') lintTriggers(subject, node);
    else if (node.kind === 'template' && node.microsyntax) {
      lintMicrosyntax(subject, node, node.microsyntax);
    } else if (node.kind === 'element' || node.kind === 'template') {
      for (const attribute of node.attributes) lintAttribute(subject, attribute);
      for (const binding of node.bindings) lintBinding(subject, binding);
      for (const listener of node.listeners) lintListener(subject, listener);
    }
    if (mayCoalesce) for (const root of expressionsOf(node)) if (root) lintOperators(subject, root);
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

function lintOperators(subject: CheckedTemplate, root: TemplateExpression | Interpolation): void {
  walkExpression(root, (node) => {
    if (node.kind !== 'binary' || (node.operator !== '&&' && node.operator !== '||')) return;
    if ([node.left, node.right].some((side) => side.kind === 'binary' && side.operator === '??')) {
      const {operator} = node;
      subject.warn('unparenthesizedNullishCoalescing', EXTENDED.mixedCoalescing, node, {operator});
    }
  });
}
