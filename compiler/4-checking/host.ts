/**
 * The host bindings and listeners of a class that can be checked. Those are the ones written out
 * as string literals in its decorators, for only they have a place at which to show an error.
 */
import type {Argument, Decorator, Node, ObjectExpression} from 'oxc-parser';
import type {HostSource} from '../3-analysis/metadata/model.ts';
import {keyName, unwrap} from '../3-analysis/resolve/nodes.ts';
import type {Resolver} from '../3-analysis/resolve/resolver.ts';
import type {ClassDeclaration} from '../3-analysis/resolve/values.ts';
import type {TemplateExpression} from '../2-parsing/expression/ast.ts';
import type {Binding, Listener} from '../2-parsing/template/ast.ts';
import {parseHost} from '../2-parsing/template/host.ts';
import {literalText} from '../1-foundations/text/embedded.ts';
import type {SourceText, Span} from '../1-foundations/text/source.ts';
import type {Release} from '../1-foundations/releases/release.ts';
import type {Locate} from './locate.ts';

/** Its spans are offsets into the literal that holds it. */
export interface HostExpression {
  readonly node: TemplateExpression;
  readonly locate: Locate;
}

/** The decorated member. */
export interface HostMember extends Span {
  readonly name: string;
  readonly quoted: boolean;
}

/** Spans outside a `HostExpression` are offsets into the class's file. */
export interface HostBinding {
  readonly binding: Pick<Binding, 'name' | 'type' | 'keySpan'>;
  readonly value: HostExpression | HostMember;
}

export interface HostListener {
  readonly listener: Pick<Listener, 'name' | 'type' | 'target' | 'keySpan' | 'start' | 'end'>;
  /** An argument is null when it is no string literal. */
  readonly handler:
    | HostExpression
    | {readonly method: HostMember; readonly args: readonly (HostExpression | null)[]};
}

export interface HostEntries {
  readonly bindings: HostBinding[];
  readonly listeners: HostListener[];
}

/** The value of a string literal, and its place between the quotes. */
interface Text extends Span {
  readonly text: string;
}

export function hostEntriesOf(resolver: Resolver, {file, node}: ClassDeclaration): HostEntries {
  const {release} = resolver.program.options;
  const {has} = release;
  const entries: HostEntries = {bindings: [], listeners: []};
  const argumentsOf = ({expression}: Decorator, ...names: string[]): readonly Node[] | null => {
    if (expression.type !== 'CallExpression') return null;
    const imported = resolver.importOf(file, expression.callee);
    const isOne = imported?.module === '@angular/core' && names.includes(imported.name ?? '');
    return isOne ? expression.arguments : null;
  };

  for (const decorator of node.decorators) {
    const {expression} = decorator;
    const host = expression.type === 'CallExpression' && hostObjectOf(expression.arguments[0]);
    if (host && argumentsOf(decorator, 'Component', 'Directive'))
      addObject(entries, file, release, host);
  }
  for (const member of node.body.body) {
    if (!('decorators' in member) || !member.decorators?.length) continue;
    if (member.computed || member.static) continue;
    const key =
      member.key.type === 'Identifier'
        ? {...member.key, text: member.key.name}
        : textOf(member.key);
    if (!key) continue;
    const {start, end} = has.hostBindingErrorsAtArgument ? key : member.key;
    const target = {name: key.text, quoted: member.key.type === 'Literal', start, end};
    for (const decorator of member.decorators) {
      if (!('kind' in member)) {
        const args = argumentsOf(decorator, 'HostBinding');
        const name = args && (args.length === 0 ? key : textOf(args[0]));
        const binding =
          name && parseBinding(file, release, name.text, name, {...name, text: '0'})?.binding;
        if (!binding) continue;
        const span = has.hostBindingErrorsAtArgument ? name : target;
        entries.bindings.push({binding, value: {...target, start: span.start, end: span.end}});
      } else if (member.kind === 'method') {
        const args = argumentsOf(decorator, 'HostListener');
        if (args) addMethod(entries, file, release, decorator, target, args);
      }
    }
  }
  return entries;
}

function hostObjectOf(argument: Argument | undefined): ObjectExpression | undefined {
  const metadata = argument && argument.type !== 'SpreadElement' ? unwrap(argument) : undefined;
  if (metadata?.type !== 'ObjectExpression') return undefined;
  const host = metadata.properties.findLast(
    (each) => each.type === 'Property' && keyName(each.key, each.computed) === 'host',
  );
  return host?.type === 'Property' && host.value.type === 'ObjectExpression'
    ? host.value
    : undefined;
}

function addObject(
  entries: HostEntries,
  file: SourceText,
  release: Release,
  host: ObjectExpression,
): void {
  for (const property of host.properties) {
    if (property.type !== 'Property' || property.computed) continue;
    const [key, value] = [textOf(property.key), textOf(property.value)];
    if (!key || !value) continue;
    const name = key.text.slice(1, -1);
    if (/^\[.*\]$/s.test(key.text)) {
      const entry = parseBinding(file, release, name, key, value);
      if (entry) entries.bindings.push(entry);
    } else if (/^\(.*\)$/s.test(key.text)) {
      const entry = parseListener(file, release, name, key, value, property);
      if (entry) entries.listeners.push(entry);
    }
  }
}

function addMethod(
  entries: HostEntries,
  file: SourceText,
  release: Release,
  decorator: Decorator,
  method: HostMember,
  [first, second]: readonly (Node | undefined)[],
): void {
  const event = textOf(first);
  const parsed =
    event && parseListener(file, release, event.text, event, {...event, text: '0'}, decorator);
  if (!parsed) return;
  const args = (second?.type === 'ArrayExpression' ? second.elements : []).map((element) => {
    const text = textOf(element);
    return (text && parseBinding(file, release, 'title', text, text)?.value) ?? null;
  });
  entries.listeners.push({listener: parsed.listener, handler: {method, args}});
}

function parseBinding(
  file: SourceText,
  release: Release,
  name: string,
  keySpan: Span,
  value: Text,
): (HostBinding & {readonly value: HostExpression}) | null {
  const properties = [sourceOf(file, name, keySpan, value)];
  const node = parseHost({properties, listeners: []}, release).bindings.at(0)?.node;
  if (!node || node.value.kind === 'interpolation') return null;
  const binding = {name: node.name, type: node.type, keySpan};
  return {binding, value: {node: node.value, locate: locatorOf(file, value, release)}};
}

function parseListener(
  file: SourceText,
  release: Release,
  name: string,
  keySpan: Span,
  value: Text,
  {start, end}: Span,
): HostListener | null {
  const listeners = [sourceOf(file, name, keySpan, value)];
  const node = parseHost({properties: [], listeners}, release).listeners.at(0)?.node;
  if (!node) return null;
  const handler = {node: node.handler, locate: locatorOf(file, value, release)};
  return {listener: {...node, keySpan, start, end}, handler};
}

function sourceOf(file: SourceText, key: string, keySpan: Span, value: Text): HostSource {
  const literal = file.locate({start: value.start - 1, end: value.end + 1});
  return {key, keyLocation: file.locate(keySpan), value: literalText(value.text, literal)};
}

/** Like ngc, shows what lies past an escape as the whole literal. */
function locatorOf(file: SourceText, value: Text, {has}: Release): Locate {
  const whole = has.hostErrorsInsideQuotes ? value : {start: value.start - 1, end: value.end + 1};
  return ({start, end}) => {
    const escape = file.text.slice(value.start, value.end).indexOf('\\');
    const isExact = escape < 0 || end <= escape;
    return file.locate(isExact ? {start: value.start + start, end: value.start + end} : whole);
  };
}

function textOf(node: Node | null | undefined): Text | null {
  if (!node) return null;
  const isPlain = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  const text = isPlain ? node.quasis[0].value.cooked : node.type === 'Literal' && node.value;
  return typeof text === 'string' ? {text, start: node.start + 1, end: node.end - 1} : null;
}
