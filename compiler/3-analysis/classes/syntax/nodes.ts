/** The forms of TypeScript syntax that decorators are written in. */
import {visitorKeys, type Expression, type Node, type ObjectExpression} from 'oxc-parser';
import {CORE} from '../../../1-foundations/javascript/build.ts';
import {resultOfThunk} from '../../resolve/evaluate-call.ts';
import type {FileFacts} from '../../resolve/facts.ts';
import {keyName, moveTo} from '../../resolve/nodes.ts';

/** The plainly named fields of an object literal. Spreads, methods and computed keys are not read. */
export type LiteralFields = ReadonlyMap<string, Expression>;

export const NO_FIELDS: LiteralFields = new Map();

export function fieldsOf(literal: ObjectExpression): LiteralFields {
  const fields = new Map<string, Expression>();
  for (const property of literal.properties) {
    if (property.type !== 'Property' || property.method || property.kind !== 'init') continue;
    const name = keyName(property.key, property.computed);
    if (name !== null) fields.set(name, property.value);
  }
  return fields;
}

/** The text of a string literal, or of a template literal with no substitution. */
export function stringOf(node: Node): string | null {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : null;
  const isPlain = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlain ? node.quasis[0].value.cooked : null;
}

export function booleanOf(node: Node): boolean | null {
  return node.type === 'Literal' && typeof node.value === 'boolean' ? node.value : null;
}

/** Looks through parentheses and `as`. */
export function bare(node: Node): Node {
  let inner = node;
  while (inner.type === 'ParenthesizedExpression' || inner.type === 'TSAsExpression') {
    inner = inner.expression;
  }
  return inner;
}

/** The elements of an array literal, without holes; null for any other node. */
export function elementsOf(node: Node): Node[] | null {
  return node.type === 'ArrayExpression' ? node.elements.filter((each) => each !== null) : null;
}

export function isFunctionLiteral(node: Node): boolean {
  return node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression';
}

/** Whether the function below this node is the body of a method or an accessor. */
export function isMethodOf(parent: Node | null): boolean {
  if (parent?.type === 'MethodDefinition') return true;
  return parent?.type === 'Property' && (parent.method || parent.kind !== 'init');
}

/** The export of `@angular/core` that a name stands for. */
export function coreName(facts: FileFacts, name: Node): string | null {
  const imported = facts.importOf(name);
  return imported?.module === CORE ? imported.name : null;
}

/** The `X` of `forwardRef(() => X)`. */
export function forwardTarget(facts: FileFacts, node: Node): Expression | null {
  const call = bare(node);
  if (call.type !== 'CallExpression' || call.arguments.length !== 1) return null;
  return coreName(facts, call.callee) === 'forwardRef' ? resultOfThunk(call.arguments[0]) : null;
}

/** Visits `root` and what is below it, parents first, but not below a node that `visit` refuses. */
export function walk(root: Node, visit: (node: Node, parent: Node | null) => boolean | void): void {
  // Each node lies above its parent.
  const pending: (Node | null)[] = [null, root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node, pending.pop() ?? null) === false) continue;
    const keys = visitorKeys[node.type] ?? [];
    for (let key = keys.length - 1; key >= 0; key--) {
      const field: Node | (Node | null)[] | null | undefined = Reflect.get(node, keys[key]);
      if (!field) continue;
      if (!Array.isArray(field)) pending.push(node, field);
      else for (const child of field.toReversed()) if (child) pending.push(node, child);
    }
  }
}

/**
 * For each identifier with one of these names outside the imports, the nodes from the file's root
 * down to it. Searching the text first is far cheaper than visiting every node.
 */
export function identifierPaths(facts: FileFacts, names: readonly string[]): Node[][] {
  if (names.length === 0) return [];
  const words = names.map((name) => name.replaceAll('$', '\\$')).join('|');
  const paths: Node[][] = [];
  const pattern = new RegExp(`(?<![\\w$])(?:${words})(?![\\w$])`, 'g');
  const path: Node[] = [facts.program];
  for (let match; (match = pattern.exec(facts.file.text));) {
    const {0: name, index} = match;
    const node = moveTo(path, index)[path.length - 1];
    if (path.length > 1 && path[1].type === 'ImportDeclaration') pattern.lastIndex = path[1].end;
    else if (node.type === 'Identifier' && node.start === index && node.name === name)
      paths.push(path.slice());
  }
  return paths;
}

const TYPE_POSITIONS: ReadonlySet<Node['type']> = new Set([
  'TSClassImplements',
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'TSTypeAnnotation',
  'TSTypeParameterDeclaration',
  'TSTypeParameterInstantiation',
  'TSTypeQuery',
  'TSTypeReference',
]);

/** Whether all that is inside the node is erased with the types. */
export function isTypePosition(node: Node): boolean {
  return TYPE_POSITIONS.has(node.type);
}

/** Whether an identifier names a property, as in `a.name` or `{name: 1}`, and so no variable. */
export function isPropertyName(node: Node, parent: Node): boolean {
  if (parent.type === 'MemberExpression') return parent.property === node && !parent.computed;
  if (parent.type === 'Property' && parent.shorthand) return parent.value !== node;
  return 'key' in parent && parent.key === node && !('computed' in parent && parent.computed);
}
