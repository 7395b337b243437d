/** Recognizes code published for View Engine: decorators kept as data, and no definitions. */
import type {Node, Program} from 'oxc-parser';
import {lastNameOf} from './literal.ts';
import {nodesContaining} from './script.ts';

/** An `Injectable` alone is no sign: View Engine gave it a definition that still works. */
const NEED_DEFINITIONS = new Set(['Component', 'Directive', 'Pipe', 'NgModule']);
const DECORATORS = /\.decorators\s*=\s*\[/;
const DEFINITION = /(?:ɵ|\\u0275)(?:cmp|dir|pipe|mod)\s*=/;

export const mayBeViewEngine = (text: string): boolean =>
  text.includes('.decorators') &&
  DECORATORS.test(text) &&
  text.includes('@angular/core') &&
  !DEFINITION.test(text);

/** The first `A.decorators = [{type: Component, …}]`. */
export function findViewEngineClass(program: Program, text: string): Node | null {
  for (const {node} of nodesContaining('.decorators', program, text)) {
    if (node.type !== 'AssignmentExpression' || lastNameOf(node.left) !== 'decorators') continue;
    if (node.right.type === 'ArrayExpression' && node.right.elements.some(needsDefinition)) {
      return node.left;
    }
  }
  return null;
}

const needsDefinition = (decorator: Node | null): boolean =>
  decorator?.type === 'ObjectExpression' &&
  decorator.properties.some(
    (property) =>
      property.type === 'Property' &&
      lastNameOf(property.key) === 'type' &&
      NEED_DEFINITIONS.has(lastNameOf(property.value) ?? ''),
  );
