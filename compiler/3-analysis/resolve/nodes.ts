/** Small questions about oxc's nodes, which have no parent links. */
import {visitorKeys} from 'oxc-parser';
import type {BindingIdentifier, Expression, Node, PropertyKey} from 'oxc-parser';

/** Looks through parentheses and `as`. */
export function unwrap(expression: Expression): Expression {
  let inner = expression;
  while (inner.type === 'ParenthesizedExpression' || inner.type === 'TSAsExpression') {
    inner = inner.expression;
  }
  return inner;
}

/** The name that a key spells out; null for a computed one. */
export function keyName(key: PropertyKey, computed = false): string | null {
  if (computed) return null;
  if (key.type === 'Identifier') return key.name;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  const isPlain =
    key.type === 'Literal' && (typeof key.value === 'string' || typeof key.value === 'number');
  return isPlain ? String(key.value) : null;
}

/** Where a node's text begins. Decorators can stand before the span that the parser gives. */
export function startOf(node: Node): number {
  const isExport =
    node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration';
  const inner = (isExport && node.declaration) || node;
  const first = 'decorators' in inner ? inner.decorators?.[0] : undefined;
  return first ? Math.min(first.start, node.start) : node.start;
}

/** The nodes whose text includes an offset, from `root` inwards. */
export function nodesAt(root: Node, offset: number): Node[] {
  return moveTo([root], offset);
}

/** Turns a result of `nodesAt` into that for another offset, which is quick when they are near. */
export function moveTo(path: Node[], offset: number): Node[] {
  let last = path[path.length - 1];
  while (path.length > 1 && !includes(last, offset)) {
    path.pop();
    last = path[path.length - 1];
  }
  for (let node = childAt(last, offset); node; node = childAt(node, offset)) path.push(node);
  return path;
}

function includes(node: Node, offset: number): boolean {
  return offset < node.end && (node.start <= offset || startOf(node) <= offset);
}

function childAt(parent: Node, offset: number): Node | undefined {
  if (parent.type === 'Identifier' && !parent.typeAnnotation && !parent.decorators?.length) {
    return undefined;
  }
  // A shorthand property's key and value overlap, and the value is the one that holds a name.
  if (parent.type === 'Property' && parent.shorthand) return parent.value;
  const keys = visitorKeys[parent.type] ?? [];
  for (let i = 0; i < keys.length; i++) {
    const field: Node | (Node | null)[] | null | undefined = Reflect.get(parent, keys[i]);
    if (!field) continue;
    const child = Array.isArray(field) ? firstEndingAfter(field, offset) : field;
    if (child && includes(child, offset)) return child;
  }
  return undefined;
}

function firstEndingAfter(nodes: readonly (Node | null)[], offset: number): Node | undefined {
  let found: Node | undefined;
  let low = 0;
  let high = nodes.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    let next = middle;
    while (next < high && !nodes[next]) next++;
    const node = next < high ? nodes[next] : null;
    if (node && node.end <= offset) low = next + 1;
    else {
      found = node ?? found;
      high = middle;
    }
  }
  return found;
}

/** The names that a pattern or a parameter binds. */
export function boundNames(pattern: Node | null): BindingIdentifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'TSParameterProperty':
      return boundNames(pattern.parameter);
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    case 'Property':
      return boundNames(pattern.value);
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames);
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundNames);
    default:
      return [];
  }
}

/** The parts of `a.b.c`, as an expression or as a type's name; null for anything else. */
export function dottedName(node: Node): string[] | null {
  if (node.type === 'Identifier') return [node.name];
  const parts: string[] = [];
  for (let rest: Node = node; ;) {
    if (rest.type === 'Identifier') return [rest.name, ...parts.reverse()];
    if (rest.type === 'TSQualifiedName') {
      parts.push(rest.right.name);
      rest = rest.left;
    } else if (rest.type === 'MemberExpression' && !rest.computed) {
      parts.push(rest.property.name);
      rest = rest.object;
    } else return null;
  }
}

const NO_NODES: readonly Node[] = [];

/** The statements directly inside one, other than those of a function or class. */
export function substatements(node: Node): readonly (Node | null)[] {
  switch (node.type) {
    case 'BlockStatement':
      return node.body;
    case 'IfStatement':
      return [node.consequent, node.alternate];
    case 'ForStatement':
      return [node.init, node.body];
    case 'ForInStatement':
    case 'ForOfStatement':
      return [node.left, node.body];
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'LabeledStatement':
    case 'WithStatement':
      return [node.body];
    case 'TryStatement':
      return [node.block, node.handler?.body ?? null, node.finalizer];
    case 'SwitchStatement':
      return node.cases.flatMap(({consequent}) => consequent);
    default:
      return NO_NODES;
  }
}
