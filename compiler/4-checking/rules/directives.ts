/** What the directives on one node ask of it, and of each other. */
import type {DirectiveHost} from '../../3-analysis/binding/subject.ts';
import {TEMPLATES} from '../../1-foundations/diagnostics/catalogue/templates.ts';
import {diagnose} from '../../1-foundations/diagnostics/diagnostic.ts';
import {didYouMean} from '../../1-foundations/diagnostics/nearest.ts';
import type {CheckedDirective, CheckedInput} from '../../3-analysis/scope/summary.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import {fedInputs, FIELD_STATE, modelOf, type Field} from '../field.ts';
import type {CheckedView} from '../locals.ts';
import {classOf, hasInput, hasOutput, type Match} from '../matches.ts';
import type {CheckedTemplate} from '../checked-template.ts';
import {loadingBlocks} from './defer.ts';

/** Input types whose `min` and `max` the template sets, because a field's are numbers. */
const DATE_TYPES = /^(?:date|time|month|week|datetime-local)$/;

export function checkDirectives(
  subject: CheckedTemplate,
  node: DirectiveHost,
  view: CheckedView,
): void {
  const directives = subject.directivesOn(node);
  for (const reference of node.references) {
    const name = reference.value.trim();
    if (name === '' || subject.exportedBy(node, reference.value)) continue;
    const near = didYouMean(
      name,
      directives.flatMap(({exportAs}) => exportAs ?? []),
    );
    subject.report(TEMPLATES.unknownExport, reference.valueSpan ?? reference, {name, near});
  }
  const match = subject.matchOf(node);
  if (!match) return;

  if (node.kind === 'element' && subject.checkable.foreignComponents.has(node.name)) {
    const note = {message: 'The element is here.', location: subject.locate(node.openSpan)};
    subject.diagnostics.push(
      diagnose(TEMPLATES.directiveOnForeign, null, {tag: node.name}, [note]),
    );
  }

  const {has} = subject.options;
  for (const conflict of has.clashingDirectivesReported ? match.conflicts : []) {
    subject.report(TEMPLATES.hostAliasConflict, tagSpanOf(node), {...conflict});
  }
  for (const entry of subject.bound.matches.get(node) ?? []) {
    if (view.hasLoaded(entry)) continue;
    if (node.kind === 'template' && !has.deferredDirectivesCheckedOnTemplates) continue;
    const values = {name: entry.reference.declaration.name, blocks: loadingBlocks(entry)};
    subject.report(TEMPLATES.deferredDirective, node.openSpan, values);
  }
  const components = directives.length > 1 ? directives.filter(({isComponent}) => isComponent) : [];
  if (node.kind === 'element' && components.length > 1 && has.clashingDirectivesReported) {
    const names = components.map((each) => classOf(each).name).join(' and ');
    subject.report(TEMPLATES.severalComponents, tagSpanOf(node), {tag: node.name, names});
  }

  const field = subject.fieldOn(node);
  if (field) checkFieldOwnership(subject, node, field);
  for (const directive of directives) {
    if (directive.inputs.some(isRequired)) checkRequiredInputs(subject, node, directive, match);
  }
  if (subject.options.outputEvents) checkTwoWayHalves(subject, node, directives);
}

function isRequired({required}: CheckedInput): boolean {
  return required;
}

function checkRequiredInputs(
  subject: CheckedTemplate,
  node: DirectiveHost,
  directive: CheckedDirective,
  {inputs}: Match,
): void {
  const given = [...inputs.map(({name}) => name), ...fedInputs(subject.fieldOn(node), directive)];
  const missing = directive.inputs.filter(
    ({required, alias}) => required && !given.includes(alias),
  );
  if (missing.length === 0) return;
  const names = missing.map(({alias}) => `'${alias}'`).join(', ');
  const values = {directive: classOf(directive).name, names};
  const span = subject.options.has.missingInputsAtTagName ? tagSpanOf(node) : node.openSpan;
  subject.report(TEMPLATES.missingInputs, span, values);
}

function checkTwoWayHalves(
  subject: CheckedTemplate,
  node: DirectiveHost,
  directives: readonly CheckedDirective[],
): void {
  if (node.kind === 'template' && node.microsyntax) return;
  for (const binding of node.bindings) {
    const {name, type} = binding;
    if (type !== 'twoWay' || node.bindings.find((each) => each.name === name) !== binding) continue;
    const receiver = directives.find((each) => hasInput(each, name));
    const emitter = directives.find((each) => hasOutput(each, `${name}Change`));
    if (!receiver || receiver === emitter || (!emitter && node.kind === 'template')) continue;
    const source = emitter ? classOf(emitter).name : 'the DOM element';
    const values = {name, source, directive: classOf(receiver).name};
    subject.report(TEMPLATES.splitTwoWay, binding.keySpan, values);
  }
}

function checkFieldOwnership(subject: CheckedTemplate, node: DirectiveHost, field: Field): void {
  const {has} = subject.options;
  const owned = new Set([...FIELD_STATE, 'value', 'checked']);
  if (field.native && field.binding) {
    const {type, typeIsBound} = field.native;
    owned.add('minlength').add('maxlength');
    if (type === 'radio') owned.delete('value');
    if (has.dateInputsSetOwnLimits && (typeIsBound || DATE_TYPES.test(type ?? '')))
      for (const name of ['min', 'max']) owned.delete(name);
  } else if (!field.feedsInputs || !subject.directivesOn(node).some(modelOf)) return;

  for (const each of [...node.bindings, ...node.attributes]) {
    const type = each.kind === 'binding' ? each.type : 'attribute';
    const isSetter = type === 'property' || (type === 'twoWay' && has.fieldsRefuseTwoWayBindings);
    if (type !== 'attribute' && !isSetter) continue;
    if (owned.has(type === 'attribute' ? each.name.toLowerCase() : each.name)) {
      subject.report(TEMPLATES.fieldOwnsBinding, each, {name: each.name});
    }
  }
}

function tagSpanOf(node: DirectiveHost): Span {
  const start = node.openSpan.start + 1;
  return node.kind === 'element' ? {start, end: start + node.name.length} : node.openSpan;
}
