/** A class as Angular sees it before anything is evaluated: its decorators and signal fields. */
import type {Argument, Decorator as DecoratorNode, Node, ParamPattern} from 'oxc-parser';
import type {FileFacts} from '../../resolve/facts.ts';
import {constructorOf, membersOf, type Member} from '../../resolve/members.ts';
import {dottedName} from '../../resolve/nodes.ts';
import type {ClassDeclaration} from '../../resolve/values.ts';
import {coreName} from './nodes.ts';
import {signalCallOf, type SignalCall} from './signals.ts';

export interface Decorator {
  readonly node: DecoratorNode;
  /** Its name in `@angular/core`; null for anyone else's decorator. */
  readonly name: string | null;
  /** The name as it stands in the source, which an aliased import changes. */
  readonly written: string;
  readonly callee: Node;
  /** Null when it is not called. */
  readonly args: readonly Argument[] | null;
}

export type ShapedMember = Member & {
  readonly decorators: readonly Decorator[];
  readonly signal: SignalCall | null;
};

export interface Parameter {
  readonly node: ParamPattern;
  readonly decorators: readonly Decorator[];
}

export interface Shape {
  readonly declaration: ClassDeclaration;
  readonly facts: FileFacts;
  readonly decorators: readonly Decorator[];
  readonly members: readonly ShapedMember[];
  /** Null for a class with no constructor of its own. */
  readonly parameters: readonly Parameter[] | null;
  /** Directly inside a namespace or a `case`, where ngc adds nothing that is only for tools. */
  readonly outsideBlock: boolean;
}

const UNDECORATED: readonly Decorator[] = [];

export function shapeOf(declaration: ClassDeclaration, facts: FileFacts): Shape {
  const {node} = declaration;
  const members = membersOf(node).map((member): ShapedMember => {
    const value = member.kind === 'property' ? member.node.value : null;
    const signal = value && signalCallOf(facts, value);
    return {...member, decorators: decoratorsOn(facts, member.node), signal};
  });
  const parameters = constructorOf(declaration)?.params.map((parameter) => ({
    node: parameter,
    decorators: decoratorsOn(facts, parameter),
  }));
  const decorators = decoratorsOn(facts, node);
  const isTopLevel = facts.topLevel.entities.get(declaration.name)?.node === node;
  const parent = isTopLevel
    ? null
    : facts.ancestorsOf(node).findLast(({type}) => !type.startsWith('Export'));
  const outsideBlock = parent?.type === 'TSModuleBlock' || parent?.type === 'SwitchCase';
  return {declaration, facts, decorators, members, parameters: parameters ?? null, outsideBlock};
}

/** Those written as `@name` or `@namespace.name`, called or not. */
export function decoratorsOn(facts: FileFacts, owner: Node): readonly Decorator[] {
  const nodes = 'decorators' in owner ? owner.decorators : undefined;
  if (!nodes?.length) return UNDECORATED;
  return nodes.flatMap((node) => {
    const call = node.expression.type === 'CallExpression' ? node.expression : null;
    const callee = call?.callee ?? node.expression;
    const parts = dottedName(callee);
    if (!parts || parts.length > 2) return [];
    const written = parts[parts.length - 1];
    return {node, name: coreName(facts, callee), written, callee, args: call?.arguments ?? null};
  });
}

export function findDecorator(
  {decorators}: {readonly decorators: readonly Decorator[]},
  name: string,
): Decorator | undefined {
  return decorators.find((decorator) => decorator.name === name);
}

export function angularOnly(decorators: readonly Decorator[]): Decorator[] {
  return decorators.filter(({name}) => name !== null);
}

export function findMethod({members}: Shape, name: string): ShapedMember | undefined {
  return members.find((each) => each.name === name && each.kind === 'method' && !each.static);
}
