/**
 * Names a signal after what it is assigned to, for developer tools:
 *
 *     count = signal(0);
 *     count = signal(0, ...(ngDevMode ? [{debugName: "count"}] : []));
 */
import type {CallExpression, Node} from 'oxc-parser';
import {CORE} from '../../../1-foundations/javascript/build.ts';
import {quote} from '../../../1-foundations/javascript/escape.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {Capability} from '../../../1-foundations/releases/capabilities.ts';
import type {FileFacts} from '../../resolve/facts.ts';
import {dottedName, keyName} from '../../resolve/nodes.ts';
import type {DebugName, Insertion} from '../context.ts';
import {identifierPaths} from '../syntax/nodes.ts';

const FROM_CORE = [
  'afterRenderEffect',
  'computed',
  'contentChild',
  'contentChildren',
  'effect',
  'input',
  'linkedSignal',
  'model',
  'resource',
  'signal',
  'viewChild',
  'viewChildren',
];

/** As in ngc, a function counts only under its own name. */
const PACKAGES: ReadonlyMap<string, string> = new Map([
  ...FROM_CORE.map((name) => [name, CORE] as const),
  ['httpResource', '@angular/common'],
]);

const LATER = new Map<string, Capability>([
  ['linkedSignal', 'linkedSignalDebugNames'],
  ['resource', 'resourceDebugNames'],
  ['httpResource', 'resourceDebugNames'],
  ['afterRenderEffect', 'afterRenderEffectDebugNames'],
]);

/** No test can reach the production branch, so it is kept out of coverage. */
const UNCOVERED = '/* istanbul ignore next */';

export function debugNames(facts: FileFacts, release: Release): DebugName[] {
  const names: string[] = [];
  for (const {local, module, specifier} of facts.imports.values()) {
    const home = PACKAGES.get(local);
    const isAngular = home !== undefined && (module === home || module.startsWith(`${home}/`));
    if (isAngular && isNamed(local, release) && specifier.type === 'ImportSpecifier')
      names.push(local);
  }
  return identifierPaths(facts, names).flatMap((path) => {
    // Only the outermost is named: a signal that is made inside another's function is left alone.
    const owner = path.find((node) => signalCallIn(node, release) !== null);
    const call = owner && signalCallIn(owner, release);
    const callee = path[path.length - 1];
    if (!call || rootOf(call) !== callee || !facts.importOf(callee)) return [];
    const insertions = insertName(facts.file.text, call, nameOf(facts, owner), release);
    return insertions.map((insertion) => ({...insertion, from: owner.start}));
  });
}

function isNamed(callee: string, {has}: Release): boolean {
  const since = LATER.get(callee);
  return PACKAGES.has(callee) && (!since || has[since]);
}

function rootOf({callee}: CallExpression): Node {
  return callee.type === 'MemberExpression' && !callee.computed ? callee.object : callee;
}

function signalCallIn(node: Node, release: Release): CallExpression | null {
  let value: Node | null = null;
  if (node.type === 'VariableDeclarator') value = node.init;
  else if (node.type === 'PropertyDefinition' || node.type === 'AccessorProperty')
    value = node.value;
  else if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
    const {operator, left, right} = node.expression;
    if (operator === '=' && left.type === 'MemberExpression' && !left.computed) value = right;
  }
  if (value?.type !== 'CallExpression') return null;
  const root = rootOf(value);
  return root.type === 'Identifier' && isNamed(root.name, release) ? value : null;
}

function nameOf({file: {text}}: FileFacts, owner: Node): string {
  if (owner.type === 'VariableDeclarator') {
    const {id} = owner;
    if (id.type === 'Identifier') return id.name;
    return text.slice(id.start, id.typeAnnotation?.start ?? id.end).trimEnd();
  }
  if (owner.type === 'PropertyDefinition' || owner.type === 'AccessorProperty') {
    const key = text.slice(owner.key.start, owner.key.end);
    return owner.computed ? `[${key}]` : key;
  }
  const assignment = owner.type === 'ExpressionStatement' ? owner.expression : null;
  const target = assignment?.type === 'AssignmentExpression' ? assignment.left : null;
  return (target?.type === 'MemberExpression' && keyName(target.property)) || '';
}

function insertName(
  text: string,
  {callee, arguments: args, end}: CallExpression,
  name: string,
  {has}: Release,
): Insertion[] {
  const called = dottedName(callee)?.join('.');
  const isRequired = has.requiredQueryDebugNames
    ? called === 'input.required' || called === 'model.required'
    : (called?.endsWith('.required') ?? false);
  const optionsFirst =
    isRequired ||
    called === 'resource' ||
    (called === 'linkedSignal' && args.at(0)?.type === 'ObjectExpression');
  const options = args.at(optionsFirst ? 0 : 1);
  const named = `{ debugName: ${quote(name)} }`;
  if (options) {
    if (options.type !== 'ObjectExpression' || options.properties.some(isDebugName)) return [];
    if (has.spreadDebugNames) {
      return [{at: options.start + 1, text: ` ...(ngDevMode ? ${named} : ${UNCOVERED} {}),`}];
    }
    const rest = {start: options.start, end: args[args.length - 1].end};
    return [
      {at: rest.start, text: '...(ngDevMode ? ['},
      {at: rest.start + 1, text: ` debugName: ${quote(name)},`},
      {at: rest.end, text: `] : [${text.slice(rest.start, rest.end)}])`},
    ];
  }
  const last = args.at(-1);
  const added = last || isRequired ? named : `undefined, ${named}`;
  const spread = `/* @ts-ignore */ ...(ngDevMode ? [${added}] : ${UNCOVERED} [])`;
  return [last ? {at: last.end, text: `, ${spread}`} : {at: end - 1, text: spread}];
}

function isDebugName(node: Node): boolean {
  if (node.type !== 'Property' || node.shorthand || node.method || node.computed) return false;
  return node.key.type === 'Identifier' && node.key.name === 'debugName';
}
