/** Runs the extended diagnostics that need no types. code/signals.ts has the one that does. */
import {EXTENDED} from '../../diagnostics/catalogue/extended.ts';
import type {Expression, Interpolation} from '../../syntax/expression/ast.ts';
import {walkExpression} from '../../syntax/expression/walk.ts';
import type {TemplateNode} from '../../syntax/template/ast.ts';
import {walkTemplate} from '../../syntax/template/walk.ts';
import type {Subject} from '../subject.ts';
import {lintAttribute, lintBinding, lintListener} from './attributes.ts';
import {lintMicrosyntax} from './microsyntax.ts';
import {lintTriggers} from './triggers.ts';

export function lintTemplate(subject: Subject): void {
  if (!subject.options.strict) return;
  const mayCoalesce = subject.template.source.text.includes('??');
  walkTemplate(subject.template.nodes, (node) => {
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
  });
  lintLets(subject);
}

function lintLets(subject: Subject): void {
  const {declared, uses} = subject.locals;
  const lets = new Set(declared.filter(({kind}) => kind === 'let'));
  if (lets.size === 0) return;
  for (const {local} of uses.values()) lets.delete(local);
  for (const {node, name} of lets)
    subject.warn('unusedLetDeclaration', EXTENDED.unusedLet, node, {name});
}

function lintOperators(subject: Subject, root: Expression | Interpolation): void {
  walkExpression(root, (node) => {
    if (node.kind !== 'binary' || (node.operator !== '&&' && node.operator !== '||')) return;
    if ([node.left, node.right].some((side) => side.kind === 'binary' && side.operator === '??')) {
      const {operator} = node;
      subject.warn('unparenthesizedNullishCoalescing', EXTENDED.mixedCoalescing, node, {operator});
    }
  });
}

/** The node's own expressions, without those of its children. */
function expressionsOf(node: TemplateNode): readonly (Expression | Interpolation | null)[] {
  switch (node.kind) {
    case 'boundText':
    case 'let':
      return [node.value];
    case 'element':
    case 'template': {
      const microsyntax = node.kind === 'template' && node.microsyntax;
      if (microsyntax)
        return microsyntax.map((each) => (each.kind === 'binding' ? each.value : null));
      return [
        ...node.bindings.map(({value}) => value),
        ...node.listeners.map(({handler}) => handler),
      ];
    }
    case 'if':
      return node.branches.map(({test}) => test);
    case 'for':
      return [node.collection, node.track];
    case 'switch':
      return [node.value, ...node.groups.flatMap(({cases}) => cases.map(({value}) => value))];
    case 'defer':
      return node.triggers.map((trigger) => (trigger.kind === 'when' ? trigger.test : null));
    case 'boundary':
      return node.handlers.map(({test}) => test);
    default:
      return [];
  }
}
