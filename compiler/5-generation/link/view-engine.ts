/** Recognizes code published for View Engine: decorators kept as data, and no definitions. */
import type {AssignmentExpression, Node, Program} from 'oxc-parser';
import {lastNameOf} from './literal.ts';
import {findNodes} from './script.ts';

/** An `Injectable` alone is no sign: View Engine gave it a definition that still works. */
const NEED_DEFINITIONS = new Set(['Component', 'Directive', 'Pipe', 'NgModule']);
export const VIEW_ENGINE_MARK = '.decorators';
const DECORATORS = /\.decorators\s*=\s*\[/;
const DEFINITION = /(?:ɵ|\\u0275)(?:cmp|dir|pipe|mod)\s*=/;

export const mayBeViewEngine = (text: string): boolean =>
  text.includes(VIEW_ENGINE_MARK) &&
  DECORATORS.test(text) &&
  text.includes('@angular/core') &&
  !DEFINITION.test(text);

/** The first `A.decorators = [{type: Component, …}]`. */
export function findViewEngineClass(program: Program, text: string): Node | null {
  return findNodes(program, text, VIEW_ENGINE_MARK, setsDecorators).at(0)?.node.left ?? null;
}

const setsDecorators = (node: Node): node is AssignmentExpression =>
  node.type === 'AssignmentExpression' &&
  lastNameOf(node.left) === 'decorators' &&
  node.right.type === 'ArrayExpression' &&
  node.right.elements.some(needsDefinition);

const needsDefinition = (decorator: Node | null): boolean =>
  decorator?.type === 'ObjectExpression' &&
  decorator.properties.some(
    (property) =>
      property.type === 'Property' &&
      lastNameOf(property.key) === 'type' &&
      NEED_DEFINITIONS.has(lastNameOf(property.value) ?? ''),
  );
