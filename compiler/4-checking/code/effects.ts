/**
 * A call that stands as a statement changes the flow when its function is declared to assert or
 * never to return. TypeScript looks for that only along names whose types are written out.
 */
import type {ClassElement, TSType} from 'oxc-parser';
import {keyName} from '../../3-analysis/resolve/nodes.ts';
import type {ClassDeclaration} from '../../3-analysis/resolve/values.ts';
import type {TemplateExpression} from '../../2-parsing/expression/ast.ts';
import type {CheckNames} from './expressions.ts';

const RETURNING: ReadonlySet<TSType['type']> = new Set([
  'TSAnyKeyword',
  'TSArrayType',
  'TSBooleanKeyword',
  'TSNumberKeyword',
  'TSStringKeyword',
  'TSTypeLiteral',
  'TSVoidKeyword',
]);

/** False only where the class's own text shows that the statement has no effect. */
export function mayAlterFlow(
  statement: TemplateExpression,
  owner: ClassDeclaration,
  names: CheckNames,
): boolean {
  if (statement.kind !== 'call') return false;
  let root = statement.callee;
  while (root.kind === 'parenthesized' || (root.kind === 'member' && root.object.kind !== 'this')) {
    root = root.kind === 'member' ? root.object : root.operand;
  }
  if (root.kind !== 'identifier' && root.kind !== 'member') return false;
  if (root.kind === 'identifier' && names.isLocal(root)) return false;
  const {name} = root;
  const members = owner.node.body.body.filter(
    (member) => 'key' in member && !member.static && keyName(member.key, member.computed) === name,
  );
  return members.length === 0 || members.some(mayHaveEffect);
}

function mayHaveEffect(member: ClassElement): boolean {
  if (member.type === 'PropertyDefinition') return Boolean(member.typeAnnotation);
  if (member.type !== 'MethodDefinition') return true;
  const returned = member.value.returnType?.typeAnnotation;
  return returned !== undefined && !RETURNING.has(returned.type);
}
