/** A class as Angular sees it before anything is evaluated: its decorators and signal fields. */
import type {Argument, Decorator as DecoratorNode, Node, ParamPattern} from 'oxc-parser';
import type {FileFacts} from '../../resolve/facts.ts';
import {constructorOf, membersOf, type ClassMember} from '../../resolve/members.ts';
import {keyName} from '../../resolve/nodes.ts';
import type {ClassDeclaration} from '../../resolve/values.ts';
import {bare, coreName} from './nodes.ts';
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

export type ShapedMember = ClassMember & {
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
  /** Whether TypeScript may use an alias for the class inside its body. See `Marks.self`. */
  readonly getsAlias: boolean;
}

const UNDECORATED: readonly Decorator[] = [];

export function shapeOf(declaration: ClassDeclaration, facts: FileFacts): Shape {
  const {node} = declaration;
  const members = membersOf(node).map((member): ShapedMember => {
    const decorators = decoratorsOn(facts, member.node);
    // Written out, since spreading is slow enough to show for every member of every class.
    const {name, static: isStatic} = member;
    if (member.kind !== 'property') {
      return {
        name,
        static: isStatic,
        kind: member.kind,
        node: member.node,
        decorators,
        signal: null,
      };
    }
    const signal = member.node.value && signalCallOf(facts, member.node.value);
    return {name, static: isStatic, kind: 'property', node: member.node, decorators, signal};
  });
  const parameters = constructorOf(declaration)?.params.map((parameter) => ({
    node: parameter,
    decorators: decoratorsOn(facts, parameter),
  }));
  const decorators = decoratorsOn(facts, node);
  const getsAlias =
    node.decorators.length > decorators.filter(isCompiledAway).length ||
    // A parameter's decorator is applied along with those of the class.
    (parameters ?? []).some(
      (each) => (each.node.decorators?.length ?? 0) > angularOnly(each.decorators).length,
    ) ||
    hasAliasingMember(declaration.name, facts.file.text, members);
  return {declaration, facts, decorators, members, parameters: parameters ?? null, getsAlias};
}

/** A `#private` member that is static, names its class, or stands beside a decorator that stays. */
function hasAliasingMember(name: string, text: string, members: readonly ShapedMember[]): boolean {
  const hashed = members.filter(({node}) => node.key.type === 'PrivateIdentifier');
  if (hashed.length === 0) return false;
  return (
    hashed.some(
      (each) => each.static || text.slice(each.node.start, each.node.end).includes(name),
    ) || members.some(({decorators}) => decorators.some((decorator) => decorator.name === null))
  );
}

function isCompiledAway({name, args}: Decorator): boolean {
  const literal = args?.length ? bare(args[0]) : null;
  if (name === null || literal?.type !== 'ObjectExpression') return name !== null;
  return !literal.properties.some((each) => 'key' in each && keyName(each.key) === 'jit');
}

/** Those written as `@name` or `@namespace.name`, called or not. */
export function decoratorsOn(facts: FileFacts, owner: Node): readonly Decorator[] {
  const nodes = 'decorators' in owner ? owner.decorators : undefined;
  if (!nodes?.length) return UNDECORATED;
  const decorators: Decorator[] = [];
  for (const node of nodes) {
    const call = node.expression.type === 'CallExpression' ? node.expression : null;
    const callee = call?.callee ?? node.expression;
    const isQualified =
      callee.type === 'MemberExpression' && !callee.computed && callee.object.type === 'Identifier';
    const last = isQualified ? callee.property : callee;
    if (last.type !== 'Identifier') continue;
    const args = call?.arguments ?? null;
    decorators.push({node, name: coreName(facts, callee), written: last.name, callee, args});
  }
  return decorators;
}

export function findDecorator(
  {decorators}: {readonly decorators: readonly Decorator[]},
  name: string,
): Decorator | undefined {
  for (const decorator of decorators) if (decorator.name === name) return decorator;
  return undefined;
}

export function angularOnly(decorators: readonly Decorator[]): Decorator[] {
  return decorators.filter(({name}) => name !== null);
}

export function findMethod({members}: Shape, name: string): ShapedMember | undefined {
  return members.find((each) => each.name === name && each.kind === 'method' && !each.static);
}
