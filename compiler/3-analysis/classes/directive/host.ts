/** What a directive puts on its own element: `host`, `@HostBinding` and `@HostListener`. */
import type {Node} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import * as js from '../../../1-foundations/javascript/build.ts';
import type {HostMetadata, HostSource} from '../../metadata/model.ts';
import {keyName} from '../../resolve/nodes.ts';
import {withoutEnum} from '../../resolve/operators.ts';
import {isDynamic} from '../../resolve/values.ts';
import {checkHostNames, parseHost} from '../../../2-parsing/template/host.ts';
import {computedText, literalText} from '../../../1-foundations/text/embedded.ts';
import type {Location} from '../../../1-foundations/text/source.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import {failArgumentCount, optionalArgument} from '../arguments.ts';
import {fail, fieldsIn, type DecoratorReader} from '../decorator-reader.ts';
import {stringOf, type LiteralFields} from '../syntax/nodes.ts';
import type {Decorator} from '../syntax/shape.ts';
import {inKeyOrder} from './key-order.ts';

type Entry = Extract<Node, {type: 'Property'}>;

export function readHost(reader: DecoratorReader, fields: LiteralFields): HostMetadata {
  const node = fields.get('host');
  const host = node ? readHostField(reader, node) : EMPTY;
  const properties = fromDecorators(reader, 'HostBinding', hostBinding);
  const listeners = fromDecorators(reader, 'HostListener', hostListener);
  return {
    ...host,
    properties: lastOfEachKey([...host.properties, ...properties]),
    listeners: lastOfEachKey([...host.listeners, ...listeners]),
  };
}

const EMPTY: HostMetadata = {
  attributes: new Map(),
  classAttribute: null,
  styleAttribute: null,
  properties: [],
  listeners: [],
};

function lastOfEachKey(sources: HostSource[]): HostSource[] {
  if (sources.length < 2) return sources;
  return [...inKeyOrder(new Map(sources.map((source) => [source.key, source]))).values()];
}

function readHostField(reader: DecoratorReader, node: Node): HostMetadata {
  const object = reader.evaluate(node);
  const entries = fieldsIn(object) ?? fail(reader.wrongValue(node, object, '`host`', 'an object'));
  const {release} = reader.context;
  const whole = reader.locate(node);
  const written = writtenEntries(node);
  const attributes = new Map<string, js.Expression>();
  const special = new Map<string, string>();
  const properties: HostSource[] = [];
  const listeners: HostSource[] = [];
  const values = [...entries].map(([key, entry]) => {
    const value = withoutEnum(entry);
    if (typeof value === 'string' || isDynamic(value)) return [key, value] as const;
    return fail(reader.wrongValue(node, value, `The host entry "${key}"`, 'a string'));
  });
  for (const [asWritten, value] of values) {
    const key = boundKeyOf(asWritten, release) ?? asWritten;
    const bound = /^\[.*\]$/s.test(key) ? properties : /^\(.*\)$/s.test(key) ? listeners : null;
    if (!bound && key !== 'class' && key !== 'style') {
      const isText = typeof value === 'string';
      attributes.set(key, isText ? js.literal(value) : reader.code(value.node, value.file));
    } else if (typeof value !== 'string') fail(diagnose(CLASSES.hostValueNotText, whole, {key}));
    else if (bound) bound.push(sourceOf(reader, key, value, written.get(asWritten), whole));
    else special.set(key, value);
  }
  refuseSyntaxErrors(properties, listeners, whole, release);
  refuseNames(properties, whole, release);
  const [classAttribute = null, styleAttribute = null] = [
    special.get('class'),
    special.get('style'),
  ];
  return {
    attributes: inKeyOrder(attributes),
    classAttribute,
    styleAttribute,
    properties,
    listeners,
  };
}

/** Earlier releases cut a property's name at its first `]`, as in `[class.w-[2px]]`. */
function boundKeyOf(key: string, {has}: Release): string | undefined {
  return has.bracketsInHostKeys ? undefined : /^\[[^\]]+\]/.exec(key)?.[0];
}

function refuseNames(
  properties: readonly HostSource[],
  location: Location,
  release: Release,
): void {
  const error = checkHostNames(properties, release);
  if (error) fail({...error, location});
}

function writtenEntries(node: Node): Map<string | null, Entry> {
  const properties = node.type === 'ObjectExpression' ? node.properties : [];
  return new Map(
    properties.flatMap((each) =>
      each.type === 'Property' ? [[keyName(each.key, each.computed), each]] : [],
    ),
  );
}

function sourceOf(
  reader: DecoratorReader,
  key: string,
  text: string,
  written: Entry | undefined,
  whole: Location,
): HostSource {
  const isLiteral = written && stringOf(written.value) === text;
  const location = written ? reader.locate(written.value) : whole;
  return {
    key: key.slice(1, -1),
    keyLocation: written ? reader.locate(written.key) : whole,
    value: isLiteral ? literalText(text, location) : computedText(text, location),
  };
}

/** The first error counts. It stands at the literal whose expression has it, or else at `whole`. */
function refuseSyntaxErrors(
  properties: readonly HostSource[],
  listeners: readonly HostSource[],
  whole: Location,
  release: Release,
): void {
  if (properties.length + listeners.length === 0) return;
  const error: Diagnostic | undefined = parseHost({properties, listeners}, release).diagnostics.at(
    0,
  );
  if (!error) return;
  const literal = [...listeners, ...properties].find(
    ({value}) => value.origin === 'literal' && value.location === error.location,
  )?.value.location;
  const location = literal ? {...literal, start: literal.start - 1, end: literal.end + 1} : whole;
  fail({...error, location});
}

function fromDecorators(
  reader: DecoratorReader,
  name: string,
  read: (reader: DecoratorReader, member: string, decorator: Decorator) => HostSource,
): HostSource[] {
  const sources: HostSource[] = [];
  for (const member of reader.shape.members) {
    for (const decorator of member.static ? [] : member.decorators) {
      if (decorator.name === name) sources.push(read(reader, member.name, decorator));
    }
  }
  return sources;
}

function hostBinding(reader: DecoratorReader, member: string, decorator: Decorator): HostSource {
  const argument = optionalArgument(reader, decorator);
  const what = 'The argument of @HostBinding';
  const key = argument ? reader.reachableString(argument, what, decorator.node) : member;
  const location = reader.locate(decorator.node);
  const source = {key, keyLocation: location, value: computedText(readOf(member), location)};
  const {release} = reader.context;
  refuseSyntaxErrors([source], [], location, release);
  if (release.has.allHostNamesChecked) refuseNames([source], location, release);
  return source;
}

/** A member's name as a template expression. */
function readOf(member: string): string {
  if (/^[a-z_$][\w$]*$/i.test(member)) return `this.${member}`;
  const escaped = member.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  return `this['${escaped}']`;
}

function hostListener(reader: DecoratorReader, member: string, decorator: Decorator): HostSource {
  const [event, list, extra] = decorator.args ?? [];
  if (extra) failArgumentCount(reader, decorator.written, extra, 'at most two arguments');
  const key = event ? reader.reachableString(event, 'The event of @HostListener') : member;
  const args = list ? reader.strings(list, 'the second argument of @HostListener') : [];
  const location = reader.locate(decorator.node);
  const value = computedText(`${member}(${args.join(',')})`, location);
  const source = {key, keyLocation: location, value};
  refuseSyntaxErrors([], [source], location, reader.context.release);
  return source;
}
