import type {
  AccessorProperty,
  Class,
  Function,
  MethodDefinition,
  PropertyDefinition,
} from 'oxc-parser';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import {keyName} from './nodes.ts';
import {type ClassDeclaration, type Declaration} from './values.ts';

export type ClassMember = {readonly name: string; readonly static: boolean} & (
  | {readonly kind: 'property'; readonly node: PropertyDefinition | AccessorProperty}
  | {readonly kind: MethodDefinition['kind']; readonly node: MethodDefinition}
);

/** The members that are named by an identifier or a string. Each overload is one. */
export function membersOf(owner: Class): ClassMember[] {
  const members: ClassMember[] = [];
  for (const node of owner.body.body) {
    if (node.type === 'StaticBlock' || node.type === 'TSIndexSignature') continue;
    const name = keyName(node.key, node.computed);
    if (name === null || (node.key.type === 'Literal' && typeof node.key.value !== 'string')) {
      continue;
    }
    members.push(
      'kind' in node
        ? {name, static: node.static, kind: node.kind, node}
        : {name, static: node.static, kind: 'property', node},
    );
  }
  return members;
}

/** The class's own constructor: its implementation, or in typings its first signature. */
export function constructorOf(declaration: ClassDeclaration): Function | null {
  for (const member of declaration.node.body.body) {
    if (member.type !== 'MethodDefinition' || member.kind !== 'constructor') continue;
    if (member.value.body || isDeclarationPath(declaration.path)) return member.value;
  }
  return null;
}

/** The function behind a function declaration or a method. */
export function functionOf(declaration: Declaration): Function | null {
  if (declaration.kind !== 'function' && declaration.kind !== 'member') return null;
  const {node} = declaration;
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'TSDeclareFunction':
      return node;
    case 'MethodDefinition':
      return node.kind === 'method' ? node.value : null;
    default:
      return null;
  }
}
