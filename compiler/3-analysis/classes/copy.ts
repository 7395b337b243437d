/** The user's code as the output repeats it, which is not always letter for letter. */
import type {Node} from 'oxc-parser';
import * as js from '../../1-foundations/javascript/build.ts';
import {dottedName} from '../resolve/nodes.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import type {DebugName, Insertion} from './context.ts';
import {marksOf} from './edits/marks.ts';
import {mayGetAlias, shieldKeys} from './edits/own-name.ts';
import {isFunctionLiteral, isMethodOf, isPropertyName, walk} from './syntax/nodes.ts';
import type {Shape} from './syntax/shape.ts';

export function copyOf(
  file: SourceText,
  node: Node,
  insertions: readonly Insertion[],
): js.Expression {
  const source = {file, start: startWithAnnotation(file, node), end: node.end};
  const primary =
    node.type === 'Identifier' || node.type === 'ArrayExpression' || dottedName(node) !== null;
  return insertions.length > 0
    ? {kind: 'source', source, primary, insertions: insertions.toSorted((a, b) => a.at - b.at)}
    : {kind: 'source', source, primary};
}

/** A comment that marks a call as pure belongs to it, and lets bundlers drop it. */
function startWithAnnotation({text}: SourceText, {start}: Node): number {
  if (text[start - 1] !== '/' && text[start - 2] !== '/') return start;
  const before = text.slice(Math.max(0, start - 32), start);
  return start - (/\/\*+\s*[@#]__PURE__\s*\*\/[ \t]*$/.exec(before)?.[0].length ?? 0);
}

/** Those whose whole declaration lies inside the node. `names` are in order. */
export function debugNamesIn(names: readonly DebugName[], {start, end}: Node): Insertion[] {
  let low = 0;
  let high = names.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (names[middle].from <= start) low = middle + 1;
    else high = middle;
  }
  while (high < names.length && names[high].at < end) high++;
  return names.slice(low, high);
}

/** Closure would take a comment before a bare function for a cast. */
export function functionParentheses(root: Node): Insertion[] {
  const parentheses: Insertion[] = [];
  walk(root, (node, parent) => {
    if (!parent || !isFunctionLiteral(node) || isMethodOf(parent)) return;
    parentheses.push({at: node.start, text: '('}, {at: node.end, text: ')'});
  });
  return parentheses;
}

/** Hides the class's own name from TypeScript where it would be rewritten. See `Marks.self`. */
export function markSelf(
  {declaration, facts, getsAlias}: Shape,
  code: js.Expression,
): js.Expression {
  const isSelf = getsAlias && code.kind === 'name' && code.name === declaration.name;
  return isSelf ? js.name(code.name + marksOf(facts).self) : code;
}

/** The same for code of the decorators of the class and its parameters, which runs outside its body. */
export function selfMarks(shape: Shape, root: Node): Insertion[] {
  const {declaration, facts, getsAlias, parameters} = shape;
  const marks = mayGetAlias(shape) ? shieldKeys(facts, declaration.node, root) : [];
  const isInjected = (parameters ?? []).some(({decorators}) =>
    decorators.some(({node}) => node.start <= root.start && root.end <= node.end),
  );
  if (!getsAlias || (root.start > declaration.node.body.start && !isInjected)) return marks;
  const {name} = declaration;
  walk(root, (node, parent) => {
    if (node.type !== 'Identifier' || node.name !== name) return;
    if (parent && (isPropertyName(node, parent) || isShorthand(parent))) return;
    marks.push({at: node.start + name.length, text: marksOf(facts).self});
  });
  return marks;
}

const isShorthand = (node: Node): boolean => node.type === 'Property' && node.shorthand;
