/** Uses of `input()` and its kin that compile, and would then fail at run time. */
import type {Node} from 'oxc-parser';
import {CLASSES} from '../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {FileFacts} from '../resolve/facts.ts';
import {constructorOf} from '../resolve/members.ts';
import {keyName} from '../resolve/nodes.ts';
import {identifierPaths, isFunctionLiteral, isMethodOf, walk} from './syntax/nodes.ts';
import {decoratorsOn, type Shape} from './syntax/shape.ts';
import {localSignalNames, signalCallOf} from './syntax/signals.ts';

/** The compiler sees such a call only as the initialiser of a directive's field. */
export function checkSignalPlacement(facts: FileFacts): Diagnostic[] {
  return identifierPaths(facts, localSignalNames(facts)).flatMap((path) => {
    const depth = path.findLastIndex(
      ({type}) => type !== 'Identifier' && type !== 'MemberExpression',
    );
    const [call, parent] = [path[depth], path[depth - 1]];
    if (call.type !== 'CallExpression' || call.callee !== path[depth + 1]) return [];
    if (parent.type === 'ParenthesizedExpression' || parent.type === 'TSAsExpression') return [];
    const isField =
      (parent.type === 'PropertyDefinition' || parent.type === 'AccessorProperty') &&
      parent.value === call;
    const owner = isField && path.findLast(({type}) => type === 'ClassDeclaration');
    if (owner && isDirective(facts, owner)) return [];
    const signal = signalCallOf(facts, call);
    if (!signal) return [];
    const name = signal.required ? `${signal.name}.required` : signal.name;
    return diagnose(CLASSES.misplacedSignalFunction, facts.file.locate(call), {name});
  });
}

function isDirective(facts: FileFacts, owner: Node): boolean {
  return decoratorsOn(facts, owner).some(
    ({name, written}) => name !== null && (written === 'Component' || written === 'Directive'),
  );
}

/** A required signal gets its value after construction, and throws when it is read before. */
export function checkEarlyReads({declaration, members, facts}: Shape): Diagnostic[] {
  const required = members.filter(({signal}) => signal?.required && signal.role !== 'output');
  if (required.length === 0) return [];
  const diagnostics: Diagnostic[] = [];
  const visit = (node: Node, parent: Node | null): boolean => {
    if (node.type !== 'MemberExpression' || node.object.type !== 'ThisExpression') {
      // ngc looks into the methods of objects and of inner classes too.
      return !isFunctionLiteral(node) || isMethodOf(parent);
    }
    const member = keyName(node.property, node.computed);
    const isCalled = parent?.type === 'CallExpression' && parent.callee === node;
    if (isCalled && member && required.some(({name}) => name === member)) {
      diagnostics.push(diagnose(CLASSES.requiredReadTooEarly, facts.file.locate(node), {member}));
    }
    return true;
  };
  const mayRead = (text: string): boolean =>
    text.includes('this') && required.some(({name}) => text.includes(name));
  const constructor = constructorOf(declaration);
  const initializers = members.map((each) => (each.kind === 'property' ? each.node.value : null));
  for (const root of [...initializers, ...(constructor?.params ?? []), constructor?.body]) {
    if (root && mayRead(facts.file.text.slice(root.start, root.end))) walk(root, visit);
  }
  return diagnostics;
}
