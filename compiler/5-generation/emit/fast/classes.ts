/** The classes that oxc lowers as TypeScript does. */
import type {Class, ClassElement, MethodDefinition, Node} from 'oxc-parser';
import {walk} from '../../../3-analysis/classes/syntax/nodes.ts';
import type {FormSurvey} from './survey.ts';
import {withoutTypes} from './without-types.ts';

export function isKnownClass(node: Class, survey: FormSurvey): boolean {
  // TypeScript may give `export default class {}` a name.
  if (node.declare || (node.type === 'ClassDeclaration' && !node.id)) return false;
  if (getsAlias(node)) return false;
  if (!node.superClass) return true;
  if (withoutTypes(node.superClass).type === 'Literal') return false;
  if (hasTellingComment(node, node.superClass, survey)) return false;

  const members = node.body.body;
  const own = members.find(isConstructor);
  if (own) return placeSuperCall(own, survey);
  if (survey.assignsFields && members.some(isAssignedInConstructor)) {
    // Angular knows an inherited constructor by this text. oxc would write `super(..._args)`.
    const at = node.body.start + '{'.length;
    survey.changes.push({start: at, end: at, pieces: ['constructor() { super(...arguments); }']});
  }
  return true;
}

function isConstructor(member: ClassElement): member is MethodDefinition {
  return (
    member.type === 'MethodDefinition' &&
    member.kind === 'constructor' &&
    member.value.body !== null
  );
}

/** `#private` fields move into the constructor only along with another field. */
function isAssignedInConstructor(member: ClassElement): boolean {
  return (
    member.type === 'PropertyDefinition' &&
    !member.static &&
    member.value !== null &&
    member.key.type !== 'PrivateIdentifier'
  );
}

/** Fields and parameter properties follow `super()` alike only if that is a statement of the body. */
function placeSuperCall({value}: MethodDefinition, {wellPlaced}: FormSurvey): boolean {
  for (const statement of value.body?.body ?? []) {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : null;
    if (call?.type !== 'CallExpression' || call.callee.type !== 'Super') continue;
    wellPlaced.add(call);
    return true;
  }
  return false;
}

/** Once a `#private` member names its class, TypeScript puts an alias for that name in the body. */
function getsAlias({id, body}: Class): boolean {
  let isNamed = false;
  for (const member of body.body) {
    if (!id || !('key' in member) || member.key.type !== 'PrivateIdentifier') continue;
    walk(member, (node) => {
      isNamed ||= node.type === 'Identifier' && node.name === id.name;
      return node.type !== 'TSTypeAnnotation';
    });
  }
  return isNamed;
}

/** What Angular's JIT compiler looks for in the text of a derived class. */
const CONSTRUCTOR_WORDS = /(?:constructor|super)\s*\(/;

/** TypeScript and oxc keep different comments, which matters where Angular could take one for code. */
function hasTellingComment({id, start, end}: Class, base: Node, {facts}: FormSurvey): boolean {
  const from = id?.start ?? start;
  return facts.comments.some(
    (comment) =>
      comment.start > from &&
      comment.end < end &&
      (comment.start < base.end || CONSTRUCTOR_WORDS.test(comment.value)),
  );
}
