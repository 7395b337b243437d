/**
 * Writes an enum as TypeScript does. oxc has a form of its own, which a bundler's pass for enums
 * does not know, and which throws when an import cycle reads it early.
 *
 *     enum E { A = 1 << 2 }
 *     var E; (function (E) { E[E["A"] = 4] = "A"; })(E || (E = {}));
 */
import type {Node, TSEnumDeclaration} from 'oxc-parser';
import {quote} from '../../../1-foundations/javascript/escape.ts';
import type {Printed} from '../../../1-foundations/javascript/print.ts';
import {stringOf} from '../../../3-analysis/classes/syntax/nodes.ts';
import {BINARY_OPERATORS, UNARY_OPERATORS} from '../../../3-analysis/resolve/operators.ts';
import type {FormSurvey} from './survey.ts';

type EnumConstant = string | number;

/** False for an enum that is not the sole declaration of its name, or not constant by itself. */
export function writeEnum(
  node: TSEnumDeclaration,
  {facts, resolver, changes}: FormSurvey,
): boolean {
  const {name} = node.id;
  if (node.declare || facts.topLevel.entities.get(name)?.merged.length !== 1) return false;
  if (node.const && !resolver.program.options.language.isolatedModules) return false;
  const mapped = (text: string, from: Node): Printed => ({
    text,
    mappings: [{offset: 0, location: facts.file.locate(from)}],
    inert: [],
  });
  const values = new Map<string, EnumConstant>();
  const assignments: Printed[] = [];
  let previous: EnumConstant = -1;
  for (const member of node.body.members) {
    const key = member.id.type === 'Identifier' ? member.id.name : stringOf(member.id);
    const next: number | null = typeof previous === 'number' ? previous + 1 : null;
    const value: EnumConstant | null = member.initializer ? fold(member.initializer, values) : next;
    if (key === null || value === null || values.has(key)) return false;
    if (typeof value === 'number' && !Number.isFinite(value)) return false;
    values.set(key, (previous = value));
    const slot = `${name}[${quote(key)}]`;
    // Like TypeScript, this writes -0 as 0.
    const text =
      typeof value === 'string'
        ? `${slot} = ${quote(value)};`
        : `${name}[${slot} = ${value}] = ${quote(key)};`;
    assignments.push(mapped(text, member));
  }
  changes.push({
    start: node.start,
    end: node.end,
    pieces: [
      mapped('var ', node),
      mapped(`${name};`, node.id),
      mapped(`(function (${name}) {`, node),
      ...assignments,
      `})(${name} || (${name} = {}));`,
    ],
  });
  return true;
}

/** Null for what names anything but an earlier member: TypeScript may know its value, from any file. */
function fold(node: Node, members: ReadonlyMap<string, EnumConstant>): EnumConstant | null {
  switch (node.type) {
    case 'Literal':
      return constant(node.value);
    case 'TemplateLiteral':
      return stringOf(node);
    case 'Identifier':
      return members.get(node.name) ?? null;
    case 'ParenthesizedExpression':
      return fold(node.expression, members);
    case 'UnaryExpression': {
      const operand = fold(node.argument, members);
      return typeof operand === 'number'
        ? constant(UNARY_OPERATORS[node.operator]?.(operand))
        : null;
    }
    case 'BinaryExpression': {
      const [left, right] = [fold(node.left, members), fold(node.right, members)];
      if (left === null || right === null) return null;
      const isNumeric = typeof left === 'number' && typeof right === 'number';
      return isNumeric || node.operator === '+'
        ? constant(BINARY_OPERATORS[node.operator]?.(left, right))
        : null;
    }
    default:
      return null;
  }
}

const constant = (value: unknown): EnumConstant | null =>
  typeof value === 'string' || typeof value === 'number' ? value : null;
