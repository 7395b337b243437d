/** How a template may declare and use its variables, `@let`s and pipes. */
import {TEMPLATES} from '../../1-foundations/diagnostics/catalogue/templates.ts';
import {didYouMean} from '../../1-foundations/diagnostics/nearest.ts';
import type {Identifier, Pipe} from '../../2-parsing/expression/ast.ts';
import {isReadEarly, type Local, type LocalUse, type CheckedView} from '../locals.ts';
import {wholeValue} from '../locate.ts';
import {variableWrite} from '../options.ts';
import type {CheckedTemplate} from '../checked-template.ts';
import {loadingBlocks} from './defer.ts';

const COMMON_PIPES = new Map(
  Object.entries({
    async: 'AsyncPipe',
    currency: 'CurrencyPipe',
    date: 'DatePipe',
    i18nPlural: 'I18nPluralPipe',
    i18nSelect: 'I18nSelectPipe',
    json: 'JsonPipe',
    keyvalue: 'KeyValuePipe',
    lowercase: 'LowerCasePipe',
    number: 'DecimalPipe',
    percent: 'PercentPipe',
    slice: 'SlicePipe',
    titlecase: 'TitleCasePipe',
    uppercase: 'UpperCasePipe',
  }),
);

/** Names that clash, in the views that are checked. */
export function checkDeclarations(
  subject: CheckedTemplate,
  checked: ReadonlySet<CheckedView>,
): void {
  if (subject.locals.declared.length < 2) return;
  const declared = subject.locals.declared.filter(({view}) => checked.has(view));
  const lets = new Map<CheckedView, Map<string, Local>>();
  for (const local of declared) {
    if (local.kind !== 'let') continue;
    const {name, node, view} = local;
    const inRegion = lets.get(view.region) ?? new Map<string, Local>();
    if (inRegion.has(name)) subject.report(TEMPLATES.letConflict, node, {name});
    else lets.set(view.region, inRegion.set(name, local));
  }

  for (const local of declared) {
    const {name, node, view} = local;
    if (local.kind === 'let') continue;
    // The alias of an `@if` and the variables of an `@error` belong to the block's head.
    if (local.kind === 'variable' && 'test' in local.owner) continue;
    const clashing = lets.get(view.region)?.get(name);
    if (clashing) subject.report(TEMPLATES.letConflict, clashing.node, {name}, node);
    const first = view.names.get(name);
    if (local.kind === 'variable' && 'microsyntax' in local.owner && first !== local) {
      subject.report(TEMPLATES.duplicateVariable, node, {name}, first?.node);
    }
  }
}

/** `visited` holds what check code has looked at. Writes to variables are refused everywhere. */
export function checkNames(
  subject: CheckedTemplate,
  visited: ReadonlySet<Identifier | Pipe>,
): void {
  for (const [node, use] of subject.locals.uses) {
    checkVariableWrite(subject, node, use);
    if (visited.has(node)) checkUse(subject, node, use);
  }
  for (const [node, view] of subject.locals.pipes) {
    if (visited.has(node)) checkPipe(subject, node, view);
  }
}

function checkVariableWrite(
  subject: CheckedTemplate,
  node: Identifier,
  {local, place, write}: LocalUse,
): void {
  if (!write || !place.listener || local.kind !== 'variable') return;
  if (write.kind === 'assignment' && write.target !== node) return;
  const span = wholeValue(subject.template, place.listener);
  const kind = variableWrite(TEMPLATES.variableWritten, subject.options);
  subject.report(kind, span, {name: node.name}, local.node);
}

function checkUse(subject: CheckedTemplate, node: Identifier, use: LocalUse): void {
  const {local, place, write} = use;
  const {name} = node;
  if (local.kind === 'let' && write) subject.report(TEMPLATES.letWritten, node, {name}, local.node);
  else if (isReadEarly(node, use)) subject.report(TEMPLATES.letReadEarly, node, {name}, local.node);

  const loop = place.tracks;
  if (!loop || local.node === loop.item) return;
  const isIndex =
    local.kind === 'variable' && local.owner === loop && local.node.value === '$index';
  if (!isIndex) subject.report(TEMPLATES.trackVariable, node, {name, item: loop.item.name});
}

function checkPipe(subject: CheckedTemplate, {name, nameSpan}: Pipe, view: CheckedView): void {
  const entry = subject.pipeNamed(name);
  if (entry && !view.hasLoaded(entry)) {
    subject.report(TEMPLATES.deferredPipe, nameSpan, {name, blocks: loadingBlocks(entry)});
  }
  if (entry) return;
  const common = COMMON_PIPES.get(name);
  const inScope = subject
    .entries()
    .flatMap(({summary}) => (summary.kind === 'pipe' && summary.name) || []);
  subject.report(TEMPLATES.unknownPipe, nameSpan, {
    name,
    near: common ? '' : didYouMean(name, [...inScope, ...COMMON_PIPES.keys()]),
    pipe: common ? `${common}, from '@angular/common',` : "the pipe's class",
    owner: subject.importer,
  });
}
