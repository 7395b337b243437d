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
import {memberName, memberValues} from '../enum-values.ts';
import type {FormSurvey} from './survey.ts';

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
  // TypeScript may know the value of any other name, from any file.
  const values = memberValues(node, () => null);
  if (values.size !== node.body.members.length) return false;
  const assignments: Printed[] = [];
  for (const member of node.body.members) {
    const key = memberName(member);
    const value = values.get(key) ?? null;
    if (key === null || value === null) return false;
    if (typeof value === 'number' && !Number.isFinite(value)) return false;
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
