import type {
  DirectiveFields,
  HostMetadata,
  HostDirective,
  HostSource,
  Input,
  Query,
} from '../../../3-analysis/metadata/model.ts';
import {checkHostNames, parseHost} from '../../../2-parsing/template/host.ts';
import type {ObjectReader, LiteralReader} from '../literal.ts';
import {identityOf, type ReadContext} from './context.ts';

const NO_HOST: HostMetadata = {
  attributes: new Map(),
  classAttribute: null,
  styleAttribute: null,
  properties: [],
  listeners: [],
};

export function readDirective(fields: ObjectReader, context: ReadContext): DirectiveFields {
  const host = fields.optional('host')?.fields();
  const passThrough = fields.optional('controlCreate')?.fields().required('passThroughInput');
  return {
    ...identityOf(fields),
    selector: fields.optional('selector')?.string() ?? null,
    exportAs: fields.optional('exportAs')?.strings() ?? null,
    standalone: fields.flag('isStandalone', context.defaults.standalone),
    inputs: fields.entries('inputs').map(([property, value]) => readInput(property, value)),
    outputs: fields
      .entries('outputs')
      .map(([property, name]) => ({property, alias: name.string()})),
    contentQueries: fields.list('queries').map(readQuery),
    viewQueries: fields.list('viewQueries').map(readQuery),
    host: host ? readHost(host, context) : NO_HOST,
    hostDirectives: fields.optional('hostDirectives')?.items().map(readHostDirective) ?? null,
    providers: fields.code('providers'),
    usesInheritance: fields.flag('usesInheritance'),
    usesOnChanges: fields.flag('usesOnChanges'),
    controlCreate: passThrough
      ? {passThroughInput: passThrough.shape === 'null' ? null : passThrough.string()}
      : null,
    signalBased: !context.release.has.noSignalComponents && fields.flag('isSignal'),
    legacyOptionalChaining: context.defaults.legacyOptionalChaining,
  };
}

/** `"alias"`, `["alias", "property", transform]`, or since 17.1 an object. */
function readInput(property: string, value: LiteralReader): Input {
  if (value.shape === 'object') {
    const fields = value.fields();
    return {
      property,
      alias: fields.required('publicName').string(),
      required: fields.flag('isRequired'),
      signal: fields.flag('isSignal'),
      transform: fields.optional('transformFunction')?.codeOrNull() ?? null,
    };
  }
  const parts = value.shape === 'string' ? [value, value] : value.items();
  if (parts.length < 2 || parts.length > 3) value.expected('two names, and perhaps a transform');
  const transform = parts.at(2)?.code() ?? null;
  return {property, alias: parts[0].string(), required: false, signal: false, transform};
}

function readQuery(value: LiteralReader): Query {
  const fields = value.fields();
  const predicate = fields.required('predicate');
  return {
    property: fields.required('propertyName').string(),
    predicate: predicate.shape === 'array' ? predicate.strings() : predicate.maybeForward(),
    first: fields.flag('first'),
    descendants: fields.flag('descendants'),
    static: fields.flag('static'),
    emitDistinctChangesOnly: fields.flag('emitDistinctChangesOnly', true),
    signal: fields.flag('isSignal'),
    read: fields.code('read'),
  };
}

function readHost(fields: ObjectReader, context: ReadContext): HostMetadata {
  const sources = (field: string): HostSource[] =>
    fields
      .entries(field)
      .map(([key, value]) => ({key, keyLocation: value.location, value: value.text()}));
  const host: HostMetadata = {
    attributes: new Map(fields.entries('attributes').map(([key, value]) => [key, value.code()])),
    classAttribute: fields.optional('classAttribute')?.string() ?? null,
    styleAttribute: fields.optional('styleAttribute')?.string() ?? null,
    properties: sources('properties'),
    listeners: sources('listeners'),
  };
  const {release} = context;
  for (const diagnostic of parseHost(host, release).diagnostics) context.report(diagnostic);
  const refusal = release.has.allHostNamesChecked && checkHostNames(host.properties, release);
  if (refusal) context.report(refusal);
  return host;
}

function readHostDirective(value: LiteralReader): HostDirective {
  const fields = value.fields();
  const {expression, forwardRef} = fields.required('directive').maybeForward();
  return {
    directive: {value: expression, type: expression},
    forwardRef: forwardRef !== 'none',
    inputs: exposedNames(fields.optional('inputs')),
    outputs: exposedNames(fields.optional('outputs')),
  };
}

/** `[name, exposedName, name, exposedName, …]` */
function exposedNames(list: LiteralReader | undefined): Map<string, string> | null {
  const names = list?.strings() ?? [];
  if (names.length % 2 === 1) list?.expected('names in pairs');
  const exposed = new Map<string, string>();
  for (let i = 0; i < names.length; i += 2) exposed.set(names[i], names[i + 1]);
  return exposed.size > 0 ? exposed : null;
}
