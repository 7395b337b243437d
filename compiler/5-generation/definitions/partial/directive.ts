import * as js from '../../../1-foundations/javascript/build.ts';
import type {
  DirectiveFields,
  HostMetadata,
  HostSource,
  Input,
  Query,
} from '../../../3-analysis/metadata/model.ts';
import {
  byProperty,
  forwardRef,
  hostDirectiveEntry,
  nonEmpty,
  outputsField,
  rewrapped,
  strings,
} from '../fields.ts';
import {
  declaration,
  type DeclarationFields,
  flag,
  NG_IMPORT,
  type PartialDeclaration,
} from './declaration.ts';

export function declareDirective(directive: DirectiveFields): PartialDeclaration {
  return declaration('Directive', oldestLinker(directive), directiveFields(directive));
}

export function oldestLinker({inputs, contentQueries, viewQueries}: DirectiveFields): string {
  if ([...contentQueries, ...viewQueries].some((query) => query.signal)) return '17.2.0';
  if (inputs.some((input) => input.signal)) return '17.1.0';
  return inputs.some((input) => input.transform) ? '16.1.0' : '14.0.0';
}

export function directiveFields(directive: DirectiveFields): DeclarationFields {
  const {selector, inputs, exportAs, controlCreate} = directive;
  const hostDirectives = (directive.hostDirectives ?? []).map((entry) => {
    const {value} = entry.directive;
    return hostDirectiveEntry(entry.forwardRef ? forwardRef(value) : value, entry);
  });
  return {
    type: directive.reference.value,
    isStandalone: js.literal(directive.standalone),
    isSignal: flag(directive.signalBased),
    selector: selector === null ? null : js.literal(selector),
    inputs: byProperty(inputs, inputs.some((input) => input.signal) ? longInput : shortInput),
    outputs: outputsField(directive.outputs),
    host: hostField(directive.host),
    providers: directive.providers,
    queries: nonEmpty(directive.contentQueries.map(queryEntry)),
    viewQueries: nonEmpty(directive.viewQueries.map(queryEntry)),
    exportAs: exportAs && strings(exportAs),
    usesInheritance: flag(directive.usesInheritance),
    usesOnChanges: flag(directive.usesOnChanges),
    controlCreate:
      controlCreate && js.object({passThroughInput: js.literal(controlCreate.passThroughInput)}),
    hostDirectives: nonEmpty(hostDirectives),
    ngImport: NG_IMPORT,
  };
}

/** The form that linkers before 17.1 read, kept wherever no input is a signal. */
function shortInput({property, alias, transform}: Input): js.Expression {
  if (transform) return js.array([js.literal(alias), js.literal(property), transform]);
  return alias === property ? js.literal(alias) : strings([alias, property]);
}

function longInput(input: Input): js.Expression {
  return js.object({
    classPropertyName: js.literal(input.property),
    publicName: js.literal(input.alias),
    isSignal: js.literal(input.signal),
    isRequired: js.literal(input.required),
    transformFunction: input.transform ?? js.NULL,
  });
}

function queryEntry(query: Query): js.Expression {
  const {predicate} = query;
  return js.object({
    propertyName: js.literal(query.property),
    first: flag(query.first),
    predicate: 'expression' in predicate ? rewrapped(predicate) : strings(predicate),
    emitDistinctChangesOnly: query.emitDistinctChangesOnly ? null : js.literal(false),
    descendants: flag(query.descendants),
    read: query.read,
    static: flag(query.static),
    isSignal: flag(query.signal),
  });
}

function hostField(host: HostMetadata): js.Expression | null {
  const sources = (entries: readonly HostSource[]): js.Expression | null =>
    quotedKeys(new Map(entries.map(({key, value}) => [key, js.literal(value.text)])));
  const fields = {
    attributes: quotedKeys(host.attributes),
    listeners: sources(host.listeners),
    properties: sources(host.properties),
    styleAttribute: host.styleAttribute ? js.literal(host.styleAttribute) : null,
    classAttribute: host.classAttribute ? js.literal(host.classAttribute) : null,
  };
  return Object.values(fields).some(Boolean) ? js.object(fields) : null;
}

function quotedKeys(values: ReadonlyMap<string, js.Expression>): js.Expression | null {
  const properties = [...values].map(([key, value]) => ({key, value, quoted: true}));
  return properties.length > 0 ? {kind: 'object', properties} : null;
}
