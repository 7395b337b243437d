/** Elements, properties and events that neither the DOM nor a directive accounts for. */
import type {DirectiveHost} from '../../3-analysis/binding/subject.ts';
import {TEMPLATES} from '../../1-foundations/diagnostics/catalogue/templates.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {didYouMean} from '../../1-foundations/diagnostics/nearest.ts';
import type {CheckedDirective} from '../../3-analysis/scope/summary.ts';
import {withoutNamespace} from '../../2-parsing/dom/names.ts';
import * as dom from '../../2-parsing/dom/schema.ts';
import {parseSelector, type Selector} from '../../2-parsing/selector/parse.ts';
import type {Binding, Element} from '../../2-parsing/template/ast.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import type {Location} from '../../1-foundations/text/source.ts';
import type {HostSubject} from '../code/host.ts';
import {hasOutput, isTemplateTag, setsProperty} from '../matches.ts';
import type {CheckedTemplate} from '../checked-template.ts';

export function checkSchema(subject: CheckedTemplate, node: DirectiveHost): void {
  const directives = subject.directivesOn(node);
  if (node.kind === 'element') {
    if (directives.length === 0 && subject.checkable.foreignComponents.has(node.name)) return;
    checkTag(subject, node, directives);
    checkProperties(subject, node, node.name, subject.unclaimedOn(node));
    if (subject.options.eventNames && directives.length > 0) checkEvents(subject, node, directives);
  } else if (subject.options.templateProperties && isTemplateTag(node)) {
    const selecting = directives
      .filter(({isHostDirective}) => !isHostDirective)
      .flatMap(selectorsOf)
      .flatMap(({attributes}) => attributes.map(({name}) => name));
    const left = subject.unclaimedOn(node).filter(({name}) => !selecting.includes(name));
    checkProperties(subject, node, 'ng-template', left);
  }
}

export function hostPropertyErrors(
  host: HostSubject,
  allowances: dom.Allowances,
  release: Release,
): Diagnostic[] {
  return host.bindings.flatMap(({binding}) => {
    const name = propertyOf(binding, release);
    if (name === null) return [];
    const location = host.owner.file.locate(binding.keySpan);
    const tag = host.tags.find((each) => !dom.hasProperty(each, name, allowances, release));
    const forbidden = forbiddenProperty(name, release, () => location);
    if (forbidden || tag === undefined) return forbidden ?? [];
    const near = didYouMean(name, dom.propertyNames(tag));
    return diagnose(TEMPLATES.unknownHostProperty, location, {tag, name, near});
  });
}

function checkTag(
  subject: CheckedTemplate,
  node: Element,
  directives: readonly CheckedDirective[],
): void {
  if (directives.length > 0 && !subject.options.knownElements) return;
  if (dom.hasElement(node.name, subject.allowances, subject.options.release)) return;
  const tag = withoutNamespace(node.name);
  const isVouchedFor = directives.some(
    (directive) =>
      directive.isComponent ||
      selectorsOf(directive).some(({element}) => element?.toLowerCase() === tag.toLowerCase()),
  );
  if (isVouchedFor) return;
  const inScope = subject
    .entries()
    .flatMap(({summary}) => (summary.kind === 'directive' ? selectorsOf(summary) : []))
    .flatMap(({element}) => element ?? []);
  const near = didYouMean(tag, [...inScope, ...[...dom.elementNames()].map(withoutNamespace)]);
  const values = {tag, near, owner: subject.importer, schema: schemaFor(tag)};
  subject.report(TEMPLATES.unknownElement, node.openSpan, values);
}

function checkProperties(
  subject: CheckedTemplate,
  node: DirectiveHost,
  tagName: string,
  bindings: readonly Binding[],
): void {
  const {release} = subject.options;
  for (const binding of bindings) {
    const name = propertyOf(binding, release);
    if (name === null) continue;
    const forbidden = forbiddenProperty(name, release, () => subject.locate(binding));
    if (forbidden) subject.diagnostics.push(forbidden);
    if (forbidden || dom.hasProperty(tagName, name, subject.allowances, release)) continue;
    const inputs = subject
      .directivesOn(node)
      .flatMap((each) => each.inputs.map(({alias}) => alias));
    const near = didYouMean(name, [...inputs, ...dom.propertyNames(tagName)]);
    const tag = withoutNamespace(tagName);
    const values = {tag, name, near, owner: subject.importer, schema: schemaFor(tag)};
    subject.report(TEMPLATES.unknownProperty, binding, values);
  }
}

/** Only camel-case names are suspect: any other may be a custom event from a descendant. */
function checkEvents(
  subject: CheckedTemplate,
  node: Element,
  directives: readonly CheckedDirective[],
): void {
  const {anything, customElements} = subject.allowances;
  if (anything || (customElements && !directives.some(({isComponent}) => isComponent))) return;
  for (const {name, type, target, keySpan} of node.listeners) {
    if (type !== 'regular' || target !== null || !/^(?=.*[A-Z])[a-zA-Z][\w$]*$/.test(name))
      continue;
    if (dom.isDomEvent(name) || directives.some((each) => hasOutput(each, name))) continue;
    const near = didYouMean(
      name,
      directives.flatMap(({outputs}) => outputs.map(({alias}) => alias)),
    );
    subject.report(TEMPLATES.unknownEvent, keySpan, {name, near, tag: node.name});
  }
}

/** The DOM property that a binding sets; null when it sets none. */
function propertyOf(binding: Pick<Binding, 'name' | 'type'>, release: Release): string | null {
  const {name} = binding;
  return setsProperty(binding) && name !== 'style' && name !== 'class'
    ? dom.propertyNameOf(name, release)
    : null;
}

function forbiddenProperty(
  name: string,
  {has}: Release,
  locate: () => Location,
): Diagnostic | null {
  if (has.strictColons && name.startsWith(':'))
    return diagnose(TEMPLATES.colonProperty, locate(), {name});
  const event = (has.strictColons ? /(?:^|:)on([^:]*)$/i : /^on(.*)$/i).exec(name)?.[1];
  return event === undefined ? null : diagnose(TEMPLATES.eventProperty, locate(), {name, event});
}

function schemaFor(tag: string): string {
  return /^(?!ng-).*-/.test(tag) ? 'CUSTOM_ELEMENTS_SCHEMA' : 'NO_ERRORS_SCHEMA';
}

function selectorsOf({selector}: {readonly selector: string | null}): Selector[] {
  return selector ? parseSelector(selector) : [];
}
