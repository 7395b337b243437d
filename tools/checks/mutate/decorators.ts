/** Every mistake that can be put into the decorators of one class. All are valid TypeScript. */
import type {ArrayExpression, Class, Decorator, Node, ObjectExpression} from 'oxc-parser';
import {keyName} from '../../../compiler/3-analysis/resolve/nodes.ts';
import type {SourceText, Span} from '../../../compiler/1-foundations/text/source.ts';
import {misspelt, type TextEdit} from './mutation.ts';

interface Mistake {
  readonly kind: string;
  readonly edits: TextEdit[];
  readonly reachesOthers: boolean;
}

export function decoratorMistakes(file: SourceText, node: Class): Mistake[] {
  const found: Mistake[] = [];
  const textOf = ({start, end}: Span): string => file.text.slice(start, end);
  const offer = (kind: string, reachesOthers: boolean, span: Span, text: string): void => {
    if (text !== textOf(span))
      found.push({kind, reachesOthers, edits: [{location: file.locate(span), text}]});
  };
  const misspell = (kind: string, reachesOthers: boolean, literal: Node): void => {
    if (literal.type !== 'Literal' || typeof literal.value !== 'string') return;
    const text = textOf(literal).replace(/[a-z][\w-]*(?<!-)/i, misspelt);
    offer(kind, reachesOthers, literal, text);
  };
  const drop = (kind: string, reachesOthers: boolean, {elements, end}: ArrayExpression): void =>
    elements.forEach((element, index) => {
      const next = elements[index + 1]?.start ?? end - ']'.length;
      if (element) offer(kind, reachesOthers, {start: element.start, end: next}, '');
    });

  for (const decorator of node.decorators) {
    const {name: role, args} = callOf(decorator);
    if (args[0]?.type !== 'ObjectExpression') continue;
    for (const [key, value] of fieldsOf(args[0])) {
      const name = keyName(key) ?? '';
      if (value.type === 'ArrayExpression' && /^(?:imports|exports|declarations)$/.test(name)) {
        if (role === 'Component') drop('missing import', false, value);
        else drop(`missing NgModule entry`, true, value);
      } else if (name === 'host' && value.type === 'ObjectExpression') {
        for (const [target, expression] of fieldsOf(value)) {
          if (/^.[[(]/.test(textOf(target))) misspell('misspelt host member', false, expression);
          if (/^.\[\w+\]/.test(textOf(target))) misspell('misspelt host property', false, target);
        }
      } else if (/^(?:selector|exportAs|name|templateUrl)$/.test(name)) {
        misspell(`misspelt ${name}`, true, value);
      } else if (name === 'standalone') {
        offer('flipped standalone', true, value, String(textOf(value) === 'false'));
      }
    }
  }

  for (const member of node.body.body) {
    for (const decorator of ('decorators' in member && member.decorators) || []) {
      const {name, args} = callOf(decorator);
      if (name === 'Input' || name === 'Output')
        offer(`undeclared ${name.toLowerCase()}`, true, decorator, '');
      if (name === 'Input' && args.length === 0) {
        offer('required input', true, decorator, '@Input({required: true})');
      }
      if (name === 'HostListener' && args[0]) misspell('misspelt host event', false, args[0]);
    }
  }
  return found;
}

function callOf({expression}: Decorator): {name: string; args: readonly (Node | undefined)[]} {
  return expression.type === 'CallExpression' && expression.callee.type === 'Identifier'
    ? {name: expression.callee.name, args: expression.arguments}
    : {name: '', args: []};
}

function fieldsOf({properties}: ObjectExpression) {
  return properties.flatMap((each) =>
    each.type === 'Property' && !each.computed ? [[each.key, each.value] as const] : [],
  );
}
