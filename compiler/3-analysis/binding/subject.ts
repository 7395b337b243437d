import {type SelectorSubject, subjectOf} from '../../2-parsing/selector/match.ts';
import type {Element, EmbeddedTemplate} from '../../2-parsing/template/ast.ts';

/** A node that directives can match. */
export type DirectiveHost = Element | EmbeddedTemplate;

/** What selectors see of a node. The template that `*dir` makes shows only its microsyntax. */
export function selectorSubject(node: DirectiveHost): SelectorSubject {
  const names = new Map<string, string>();
  if (node.kind === 'template' && node.microsyntax) {
    for (const {name} of node.microsyntax) names.set(name, '');
  } else if (node.kind === 'element' || !node.hidesAttributes) {
    for (const {name, value} of node.attributes) {
      if (name !== 'i18n' && !name.startsWith('i18n-')) names.set(name, value);
    }
    for (const {name, type} of node.bindings) {
      if (type === 'property' || type === 'twoWay') names.set(name, '');
    }
    for (const {name} of node.listeners) names.set(name, '');
  }
  return subjectOf(node.kind === 'element' ? node.name : 'ng-template', names);
}
