/** Damages a script or a typings file at one random place. It knows nothing of how they are compared. */
import {parseSync, visitorKeys, type Node} from 'oxc-parser';
import type {Random} from '../generate/random.ts';

export interface PlantedFault {
  readonly kind: string;
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
}

const OPERATORS: Readonly<Record<string, string>> = {
  '===': '==',
  '!==': '===',
  '==': '===',
  '!=': '!==',
  '&&': '||',
  '||': '??',
  '??': '||',
  '+': '-',
  '-': '+',
  '<': '<=',
  '>': '>=',
  '&': '|',
  '=': '??=',
};
const MODIFIER = /^(static|async|readonly|private|protected|abstract|export|get|new) /;

const isLinkage = (node: Node): boolean => 'source' in node && node.source !== null;

/** False where the language gives the order no meaning, so that a swap would be no fault. */
function isOrdered(parent: Node, a: Node, b: Node): boolean {
  if (parent.type === 'TSUnionType' || 'specifiers' in parent) return false;
  if (parent.type !== 'Program') return true;
  if ([a, b].some(({type}) => type === 'FunctionDeclaration')) return false;
  return isLinkage(a) === isLinkage(b);
}

/** What can be done to one node, given the next item of its list if it is in one. */
function faultsAt(
  text: string,
  parent: Node,
  node: Node,
  next: Node | null | undefined,
  isListed: boolean,
): PlantedFault[] {
  const {start, end} = node;
  const own = text.slice(start, end);
  const faults: PlantedFault[] = [];
  const add = (kind: string, replacement: string, span = {start, end}): number =>
    faults.push({kind, replacement, start: span.start, end: span.end});
  if (isListed) add('remove', '', {start, end: next?.start ?? end});
  if (next) {
    const between = text.slice(end, next.start);
    if (isOrdered(parent, node, next))
      add('swap', text.slice(next.start, next.end) + between + own, {start, end: next.end});
    add('repeat', own + between + own);
  }
  if (node.type === 'Identifier')
    add('rename', `${node.name}X`, {start, end: start + node.name.length});
  if (node.type === 'Literal') {
    const {value} = node;
    add(
      'literal',
      JSON.stringify(
        typeof value === 'string' ? `${value}x` : typeof value === 'number' ? value + 1 : !value,
      ),
    );
  }
  if ('left' in node && 'operator' in node && node.operator in OPERATORS) {
    add('operator', ` ${OPERATORS[node.operator]} `, {start: node.left.end, end: node.right.start});
  }
  if (node.type === 'MemberExpression' && !node.computed) {
    add('optional', node.optional ? '.' : '?.', {start: node.object.end, end: node.property.start});
  }
  if (node.type === 'VariableDeclaration' && node.kind !== 'var')
    add('var', own.replace(node.kind, 'var'));
  if (node.type === 'CallExpression' && !/\*\/\s*$/.test(text.slice(Math.max(0, start - 8), start)))
    add('pure', `/*@__PURE__*/ ${own}`);
  if (/^TS\w+Keyword$/.test(node.type)) add('type', own === 'any' ? 'unknown' : 'any');
  if (MODIFIER.test(own)) add('modifier', own.replace(MODIFIER, ''));
  return faults;
}

export const withFault = (text: string, {start, end, replacement}: PlantedFault): string =>
  text.slice(0, start) + replacement + text.slice(end);

/**
 * Each kind is as likely as any other, and half of the faults are in the outermost statements and
 * members, which are few. The result parses, so that no fault gives itself away. Null if none does.
 */
export function plantFault(random: Random, path: string, text: string): PlantedFault | null {
  const deepest = random.chance(0.5) ? 4 : Infinity;
  const faults: PlantedFault[] = [];
  const visit = (parent: Node, depth: number): void => {
    for (const key of depth < deepest ? (visitorKeys[parent.type] ?? []) : []) {
      const field: Node | (Node | null)[] | null | undefined = Reflect.get(parent, key);
      for (const [index, node] of [field].flat().entries()) {
        if (!node) continue;
        const isListed = Array.isArray(field);
        // Typings load nothing, so their imports and re-exports have no order.
        const next =
          isListed && !(path.endsWith('ts') && isLinkage(node)) ? field[index + 1] : null;
        faults.push(...faultsAt(text, parent, node, next, isListed));
        visit(node, depth + 1);
      }
    }
  };
  visit(parseSync(path, text).program, 0);
  const kinds = [...new Set(faults.map(({kind}) => kind))];
  for (let tries = 0; tries < 10 && kinds.length > 0; tries++) {
    const kind = random.pick(kinds);
    const fault = random.pick(faults.filter((each) => each.kind === kind));
    const damaged = withFault(text, fault);
    if (damaged !== text && parseSync(path, damaged).errors.length === 0) return fault;
  }
  return null;
}
