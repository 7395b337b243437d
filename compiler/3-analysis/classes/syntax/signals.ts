/** Recognises the functions that declare an input, an output or a query by initialising a field. */
import type {CallExpression, Node} from 'oxc-parser';
import {CORE} from '../../../1-foundations/javascript/build.ts';
import type {FileFacts} from '../../resolve/facts.ts';
import {bare} from './nodes.ts';

/** `decorator` is the one that declares the same thing. */
const SIGNAL_FUNCTIONS = {
  input: {module: CORE, role: 'input', decorator: 'Input'},
  model: {module: CORE, role: 'model', decorator: 'Input'},
  output: {module: CORE, role: 'output', decorator: 'Output'},
  outputFromObservable: {module: `${CORE}/rxjs-interop`, role: 'output', decorator: 'Output'},
  viewChild: {module: CORE, role: 'query', decorator: 'ViewChild'},
  viewChildren: {module: CORE, role: 'query', decorator: 'ViewChildren'},
  contentChild: {module: CORE, role: 'query', decorator: 'ContentChild'},
  contentChildren: {module: CORE, role: 'query', decorator: 'ContentChildren'},
} as const;

type SignalName = keyof typeof SIGNAL_FUNCTIONS;

export interface SignalCall {
  readonly name: SignalName;
  readonly role: (typeof SIGNAL_FUNCTIONS)[SignalName]['role'];
  readonly decorator: string;
  /** Called as `name.required(…)`. */
  readonly required: boolean;
  readonly node: CallExpression;
}

const SIGNAL_NAMES: ReadonlySet<string> = new Set(Object.keys(SIGNAL_FUNCTIONS));

function isSignalName(name: string): name is SignalName {
  return SIGNAL_NAMES.has(name);
}

export function signalCallOf(facts: FileFacts, expression: Node): SignalCall | null {
  const node = bare(expression);
  if (node.type !== 'CallExpression') return null;
  const {callee} = node;
  const required =
    callee.type === 'MemberExpression' && !callee.computed && callee.property.name === 'required';
  const named = required ? callee.object : callee;
  // Most calls are of something else, which the imports alone show.
  const direct = named.type === 'Identifier' ? facts.imports.get(named.name) : undefined;
  if (direct && !isSignalName(direct.name ?? '')) return null;
  const imported = facts.importOf(named);
  const name = imported?.name ?? '';
  if (!isSignalName(name)) return null;
  const {module, role, decorator} = SIGNAL_FUNCTIONS[name];
  return imported?.module === module ? {name, role, decorator, required, node} : null;
}

/** The names by which a file can reach a signal function. */
export function localSignalNames(facts: FileFacts): string[] {
  const names: string[] = [];
  for (const {module, name, local} of facts.imports.values()) {
    if (!module.startsWith(CORE)) continue;
    if (name === null || isSignalName(name)) names.push(local);
  }
  return names;
}
