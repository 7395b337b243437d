/** Inputs and outputs: listed in the class's decorator, decorated, or made by a signal function. */
import type {Node} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type {Output} from '../../metadata/model.ts';
import {isDynamic, isReference, type Value} from '../../resolve/values.ts';
import {optionalArgument} from '../arguments.ts';
import {fail, fieldsIn, type DecoratorReader} from '../decorator-reader.ts';
import {fieldsOf, stringOf, type LiteralFields} from '../syntax/nodes.ts';
import {findDecorator, type Decorator, type ShapedMember} from '../syntax/shape.ts';
import type {SignalCall} from '../syntax/signals.ts';
import {inKeyOrder} from './key-order.ts';
import {readTransform, type InputTransform} from './transform.ts';

export interface DeclaredInput extends Output {
  readonly required: boolean;
  readonly signal: boolean;
  readonly transform: InputTransform | null;
}

const PLAIN = {required: false, signal: false, transform: null} as const;

/** `property: alias`, or one name for both. */
export function parseAlias(entry: string): Output {
  const [property, alias = property] = entry.split(':').map((part) => part.trim());
  return {property, alias};
}

export function readInputs(reader: DecoratorReader, fields: LiteralFields): DeclaredInput[] {
  const list = fields.get('inputs');
  const listed = list
    ? reader.array(list, '`inputs`').map((v) => listedInput(reader, list, v))
    : [];
  const inputs = new Table(reader, 'input', listed);
  for (const member of reader.shape.members) {
    const input = memberInput(reader, member);
    if (input) inputs.add(member, input, member.node);
  }
  return inputs.entries;
}

export function readOutputs(reader: DecoratorReader, fields: LiteralFields): Output[] {
  const list = fields.get('outputs');
  const listed = list ? reader.strings(list, '`outputs`').map(parseAlias) : [];
  const outputs = new Table(reader, 'output', listed);
  for (const member of reader.shape.members) {
    const {name: property, signal} = member;
    if (!signal && member.decorators.length === 0) continue;
    const decorator = findDecorator(member, 'Output');
    const argument = decorator && optionalArgument(reader, decorator);
    const given = argument && reader.string(argument, 'The alias of @Output', decorator.node);
    if (signal?.role === 'output' || signal?.role === 'model') {
      const alias = signalAlias(reader, member, signal) + (signal.role === 'model' ? 'Change' : '');
      refuseDecorator(reader, decorator, signal);
      outputs.add(member, {property, alias}, signal.node);
    } else if (decorator) outputs.add(member, {property, alias: given ?? property}, decorator.node);
  }
  return outputs.entries;
}

/** The inputs or outputs of a class by property. A member overrides the list, and keeps its place. */
class Table<Entry extends Output> {
  readonly #reader: DecoratorReader;
  readonly #role: 'input' | 'output';
  readonly #listed: readonly Entry[];
  readonly #byProperty: Map<string, Entry>;
  readonly #membersByAlias = new Map<string, ShapedMember>();

  constructor(reader: DecoratorReader, role: 'input' | 'output', listed: readonly Entry[]) {
    this.#reader = reader;
    this.#role = role;
    this.#listed = listed;
    this.#byProperty = new Map(listed.map((entry) => [entry.property, entry]));
  }

  get entries(): Entry[] {
    return [...inKeyOrder(this.#byProperty).values()];
  }

  /** `declaredBy` is where a static member is reported. */
  add(member: ShapedMember, entry: Entry, declaredBy: Node): void {
    const [reader, role] = [this.#reader, this.#role];
    const {name, node} = member;
    const first = this.#membersByAlias.get(entry.alias);
    if (first && reader.context.release.has.duplicateBindingNamesRefused) {
      const values = {first: first.name, second: name, role, name: entry.alias};
      const note = {message: 'The first is declared here.', location: reader.locate(first.node)};
      fail(diagnose(CLASSES.bindingNameTaken, reader.locate(node), values, [note]));
    }
    if (member.static) {
      fail(diagnose(CLASSES.staticBinding, reader.locate(declaredBy), {role, member: name}));
    }
    const bySignal = member.signal?.role === role || member.signal?.role === 'model';
    if (bySignal && this.#listed.some(({property}) => property === name)) {
      const values = {member: name, field: `${role}s`};
      fail(diagnose(CLASSES.signalAlsoListed, reader.locate(node), values));
    }
    this.#membersByAlias.set(entry.alias, member);
    this.#byProperty.set(name, entry);
  }
}

function listedInput(reader: DecoratorReader, list: Node, value: Value): DeclaredInput {
  if (typeof value === 'string') return {...parseAlias(value), ...PLAIN};
  const options =
    fieldsIn(value) ??
    fail(reader.wrongValue(list, value, 'Each element of `inputs`', 'a string or an object'));
  const property = reader.string(list, 'The `name` of an input', list, options.get('name') ?? null);
  return configuredInput(reader, property, options, list);
}

function memberInput(reader: DecoratorReader, member: ShapedMember): DeclaredInput | null {
  const {name: property, signal} = member;
  const decorator = findDecorator(member, 'Input');
  if (signal?.role === 'input' || signal?.role === 'model') {
    const alias = signalAlias(reader, member, signal);
    refuseDecorator(reader, decorator, signal);
    return {property, alias, required: signal.required, signal: true, transform: null};
  }
  if (!decorator) return null;
  const argument = optionalArgument(reader, decorator);
  const value = argument && reader.evaluate(argument);
  if (!argument || value === null) return {property, alias: property, ...PLAIN};
  if (typeof value === 'string') return {property, alias: value, ...PLAIN};
  const what = 'The argument of @Input';
  const options =
    fieldsIn(value) ??
    fail(reader.wrongValue(decorator.node, value, what, 'a string or an object'));
  return configuredInput(reader, property, options, argument);
}

function configuredInput(
  reader: DecoratorReader,
  property: string,
  options: ReadonlyMap<string, Value>,
  at: Node,
): DeclaredInput {
  const [alias, value] = [options.get('alias'), options.get('transform')];
  const isFunction = isReference(value) || isDynamic(value);
  if (options.has('transform') && !isFunction) {
    fail(reader.wrongValue(at, value, `The transform of input \`${property}\``, 'a function'));
  }
  return {
    property,
    alias: typeof alias === 'string' ? alias : property,
    required: options.get('required') === true,
    signal: false,
    transform: isFunction ? readTransform(reader, property, value) : null,
  };
}

export function refuseDecorator(
  reader: DecoratorReader,
  decorator: Decorator | undefined,
  {name}: SignalCall,
): void {
  if (!decorator) return;
  const location = reader.locate(decorator.node);
  fail(diagnose(CLASSES.decoratorOnSignal, location, {decorator: decorator.written, name}));
}

/** A definition reaches its queries from inside the class, and other templates bind to the rest. */
export function requireAccess(
  reader: DecoratorReader,
  {node}: ShapedMember,
  signal: SignalCall,
): void {
  const isQuery = signal.role === 'query';
  const isHashed = node.key.type === 'PrivateIdentifier';
  if (!isHashed && (isQuery || node.accessibility !== 'private')) return;
  const values = {
    name: signal.name,
    access: isHashed ? 'private with `#`' : 'private',
    allowed: isQuery ? 'public, protected or `private`' : 'public or protected',
  };
  fail(diagnose(CLASSES.signalAccess, reader.locate(signal.node), values));
}

/** The public name of an `input()`, a `model()` or an `output()`. */
export function signalAlias(
  reader: DecoratorReader,
  member: ShapedMember,
  signal: SignalCall,
): string {
  const {name, required, role, node} = signal;
  if (required && role === 'output') {
    fail(diagnose(CLASSES.noRequiredForm, reader.locate(node), {name}));
  }
  requireAccess(reader, member, signal);
  const options = node.arguments.at(required || name === 'output' ? 0 : 1);
  if (!options) return member.name;
  if (options.type !== 'ObjectExpression') {
    fail(reader.wrongSyntax(options, `The options of \`${name}()\``, 'an object literal'));
  }
  const alias = fieldsOf(options).get('alias');
  if (!alias) return member.name;
  return stringOf(alias) ?? fail(reader.wrongSyntax(alias, '`alias`', 'a string literal'));
}
