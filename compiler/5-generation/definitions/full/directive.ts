import * as js from '../../../1-foundations/javascript/build.ts';
import type {ConstantPool} from '../../../1-foundations/javascript/pool.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {
  ComponentMetadata,
  DirectiveMetadata,
  HostDirective,
  Input,
} from '../../../3-analysis/metadata/model.ts';
import {encodeSelector} from '../../../2-parsing/selector/runtime.ts';
import {compileHost} from '../../views/host.ts';
import {byProperty, hostDirectiveEntry, nonEmpty, outputsField, strings} from '../fields.ts';
import {contentQueries, viewQueries} from './queries.ts';
import {walkTemplate} from '../../../2-parsing/template/walk.ts';

const INPUT_FLAGS = {signal: 1, transform: 2} as const;

export function defineDirective(
  directive: DirectiveMetadata,
  pool: ConstantPool,
  release: Release,
): js.Expression {
  const fields = js.object(directiveFields(directive, pool, release));
  return js.pureCall(js.core('ɵɵdefineDirective'), [fields]);
}

/** The fields that the definitions of directives and components start with. */
export function directiveFields(
  directive: DirectiveMetadata | ComponentMetadata,
  pool: ConstantPool,
  release: Release,
): Record<string, js.Expression | null> {
  const selectors = encodeSelector(directive.selector);
  const queries = {
    contentQueries: contentQueries(directive, pool, release),
    viewQuery: viewQueries(directive, pool, release),
  };
  const {hostAttrs, hostVars, hostBindings} = compileHost(directive, pool, release);
  return {
    type: directive.reference.value,
    selectors: nonEmpty(selectors.map((parts) => js.array(parts.map(js.literal)))),
    ...queries,
    hostAttrs,
    hostVars: hostVars > 0 ? js.literal(hostVars) : null,
    hostBindings,
    inputs: byProperty(directive.inputs, inputEntry),
    outputs: outputsField(directive.outputs),
    exportAs: directive.exportAs && strings(directive.exportAs),
    standalone: directive.standalone ? null : js.literal(false),
    signals: directive.signalBased ? js.literal(true) : null,
    features: nonEmpty(features(directive, release)),
  };
}

/** `[flags, alias, property, transform]`, cut short where the runtime's defaults serve. */
function inputEntry({property, alias, signal, transform}: Input): js.Expression {
  const flags = (signal ? INPUT_FLAGS.signal : 0) | (transform ? INPUT_FLAGS.transform : 0);
  if (flags === 0 && alias === property) return js.literal(alias);
  const entry = [js.literal(flags), js.literal(alias)];
  if (transform || alias !== property) entry.push(js.literal(property));
  if (transform) entry.push(transform);
  return js.array(entry);
}

/** The runtime applies them in order: inheritance must find the providers and host directives set. */
function features(
  directive: DirectiveMetadata | ComponentMetadata,
  {has}: Release,
): js.Expression[] {
  const {viewProviders, externalStyles}: Partial<ComponentMetadata> =
    directive.kind === 'component' ? directive : {};
  const {providers, hostDirectives, controlCreate} = directive;
  const list: js.Expression[] = [];
  if (providers || viewProviders) {
    const args = [providers ?? js.array([]), ...(viewProviders ? [viewProviders] : [])];
    list.push(js.call(js.core('ɵɵProvidersFeature'), args));
  }
  if (hostDirectives?.length) {
    list.push(js.call(js.core('ɵɵHostDirectivesFeature'), [hostDirectiveList(hostDirectives)]));
  }
  if (directive.usesInheritance) list.push(js.core('ɵɵInheritDefinitionFeature'));
  if (directive.usesOnChanges) list.push(js.core('ɵɵNgOnChangesFeature'));
  if (controlCreate && has.formFieldControls) {
    list.push(js.call(js.core('ɵɵControlFeature'), [js.literal(controlCreate.passThroughInput)]));
  }
  if (externalStyles?.length) {
    list.push(js.call(js.core('ɵɵExternalStylesFeature'), [strings(externalStyles)]));
  }
  if (!has.noAnimationsFeature && animatesLeaving(directive)) {
    list.push(js.call(js.core('ɵɵAnimationsFeature')));
  }
  return list;
}

function animatesLeaving(directive: DirectiveMetadata | ComponentMetadata): boolean {
  const {attributes, properties, listeners} = directive.host;
  const names = [...attributes.keys(), ...[...properties, ...listeners].map(({key}) => key)];
  walkTemplate(directive.kind === 'component' ? directive.template.nodes : [], (node) => {
    if (node.kind !== 'element') return;
    for (const {name} of [...node.attributes, ...node.bindings, ...node.listeners])
      names.push(name);
  });
  return names.includes('animate.leave');
}

function hostDirectiveList(hostDirectives: readonly HostDirective[]): js.Expression {
  const entries = hostDirectives.map((entry) =>
    entry.inputs || entry.outputs
      ? hostDirectiveEntry(entry.directive.value, entry)
      : entry.directive.value,
  );
  return hostDirectives.some((entry) => entry.forwardRef)
    ? js.fn(null, [], [js.returns(js.array(entries))])
    : js.array(entries);
}
