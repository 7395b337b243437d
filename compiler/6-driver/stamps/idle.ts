/** The parts of a file that have no say in any type outside themselves. */
import type {ArrowFunctionExpression, Class, Function, Node} from 'oxc-parser';
import type {FileFacts} from '../../3-analysis/resolve/facts.ts';
import {boundNames, substatements} from '../../3-analysis/resolve/nodes.ts';

/** In order: decorators, and the bodies and initializers that no type is inferred from. */
export function idleParts({file: {text}, program}: FileFacts): Node[] {
  // Whether a closure sees a variable narrowed depends on whether any function assigns it.
  const variables = program.body.flatMap(mutableNames);
  const mayAssign = (code: string): boolean =>
    code.includes('\\u') || variables.some((name) => code.includes(name));
  const parts = program.body.flatMap(idleIn);
  return variables.length > 0
    ? parts.filter(({start, end}) => !mayAssign(text.slice(start, end)))
    : parts;
}

function mutableNames(node: Node | null): string[] {
  if (node?.type === 'ExportNamedDeclaration') return mutableNames(node.declaration);
  if (node?.type === 'TSModuleDeclaration') return node.body?.body.flatMap(mutableNames) ?? [];
  if (node?.type !== 'VariableDeclaration')
    return node ? substatements(node).flatMap(mutableNames) : [];
  if (node.kind === 'const') return [];
  return node.declarations.flatMap(({id}) => boundNames(id)).map(({name}) => name);
}

function idleIn(node: Node | null): Node[] {
  switch (node?.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return idleIn(node.declaration);
    case 'FunctionDeclaration':
      return bodyIfIdle(node);
    case 'VariableDeclaration':
      return node.declarations.flatMap(({init}) => bodyOfTypedArrow(init));
    case 'ClassDeclaration':
      return idleInClass(node);
    default:
      return [];
  }
}

function idleInClass({decorators, body: {body: members}}: Class): Node[] {
  const infersFromConstructor = members.some(
    (member) =>
      'typeAnnotation' in member && 'value' in member && !member.typeAnnotation && !member.value,
  );
  const ofMembers = members.flatMap((member): Node[] => {
    if (member.type === 'PropertyDefinition') {
      const {value, typeAnnotation} = member;
      return [
        ...member.decorators,
        ...(value && typeAnnotation ? [value] : bodyOfTypedArrow(value)),
      ];
    }
    if (member.type !== 'MethodDefinition') return [];
    const isTelling = member.kind === 'constructor' && infersFromConstructor;
    return [...member.decorators, ...(isTelling ? [] : bodyIfIdle(member.value))];
  });
  return [...decorators, ...ofMembers];
}

/** A declared function or a method that returns no value is `void`, even if it always throws. */
function bodyIfIdle({body, returnType, generator}: Function): Node[] {
  return body && (returnType || !(generator || returnsValue(body))) ? [body] : [];
}

function bodyOfTypedArrow(node: Node | null): ArrowFunctionExpression['body'][] {
  return node?.type === 'ArrowFunctionExpression' && node.returnType ? [node.body] : [];
}

function returnsValue(node: Node | null): boolean {
  if (node?.type === 'ReturnStatement') return node.argument !== null;
  return node !== null && substatements(node).some(returnsValue);
}
