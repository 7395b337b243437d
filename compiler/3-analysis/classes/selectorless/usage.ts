/** Adds the classes that a selectorless template names to those that its selectors match. */
import type {DirectiveHost} from '../../binding/subject.ts';
import {SELECTORLESS} from '../../../1-foundations/diagnostics/catalogue/selectorless.ts';
import {
  diagnose,
  DiagnosticError,
  type Diagnostic,
} from '../../../1-foundations/diagnostics/diagnostic.ts';
import {didYouMean} from '../../../1-foundations/diagnostics/nearest.ts';
import {isClassReference} from '../../resolve/values.ts';
import type {Scopes} from '../../scope/scopes.ts';
import type {
  CheckedDirective,
  DirectiveSummary,
  OutputSummary,
  ScopeEntry,
  TemplateScope,
} from '../../scope/summary.ts';
import type {Name} from '../../../2-parsing/expression/ast.ts';
import {DEFAULT_HOST} from '../../../2-parsing/html/elements.ts';
import type {NamedClass, Template} from '../../../2-parsing/template/ast.ts';
import {markerOf} from '../../../2-parsing/template/selectorless.ts';
import {walkTemplate} from '../../../2-parsing/template/walk.ts';
import type {UsedClass, ComponentUsage} from '../component/usage.ts';
import type {AnalysisContext} from '../context.ts';
import type {ComponentRole} from '../roles.ts';
import {componentStandIn, directiveStandIn} from './stand-in.ts';

type Entry = ScopeEntry<DirectiveSummary>;
type Definition = ComponentRole['definition'];

/** The runtime connects a form control only when its view has a binding of one of these names. */
const CONTROL_INPUTS = /^(formField|formControl|formControlName|ngModel)$/;

/** The error of a component that cannot name classes at all. It needs no scope. */
export function checkMayNameClasses(
  {mode}: AnalysisContext,
  {template, standalone, name}: Definition,
): Diagnostic[] {
  const [first] = template.namedClasses;
  if (!first) return [];
  const location = template.source.locate(first);
  // A linker has the template's text alone, and local mode cannot see the classes' inputs.
  if (mode === 'partial' || mode === 'local')
    return [diagnose(SELECTORLESS.unsupportedMode, location, {mode})];
  return standalone ? [] : [diagnose(SELECTORLESS.notStandalone, location, {name})];
}

/** `match` gives the usage by selectors. */
export function withNamedClasses(
  context: AnalysisContext,
  scopes: Scopes,
  definition: Definition,
  scope: TemplateScope,
  match: (scope: TemplateScope) => ComponentUsage,
): ComponentUsage {
  if (definition.template.namedClasses.length === 0) return match(scope);
  // A component without a selector has the default host's tag for one, and is in its own scope.
  const entries = scope.entries.filter(
    ({summary}) => summary.kind !== 'directive' || summary.selector !== DEFAULT_HOST,
  );
  return addNamedClasses(context, scopes, definition, {...match({...scope, entries}), scope});
}

/** Named classes are loaded at once, even inside `@defer`, whose loader can only yield classes. */
function addNamedClasses(
  context: AnalysisContext,
  scopes: Scopes,
  definition: Definition,
  usage: ComponentUsage,
): ComponentUsage {
  const {template} = definition;
  const diagnostics: Diagnostic[] = [];
  const usesByName = new Map<string, NamedClass[]>();
  for (const use of template.namedClasses) {
    const key = keyOf(use);
    if (!usesByName.get(key)?.push(use)) usesByName.set(key, [use]);
  }

  const entries = new Map<string, Entry & UsedClass>();
  for (const [key, uses] of usesByName) {
    try {
      const directive = findClass(context, scopes, definition, uses[0]);
      for (const use of uses) diagnostics.push(...checkMembers(template, use, directive));
      entries.set(key, dependencyOf(context, definition, directive, uses));
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      diagnostics.push(error.diagnostic);
    }
  }

  const matches = new Map<DirectiveHost, readonly Entry[]>(usage.bound.matches);
  walkTemplate(template.nodes, (node) => {
    if ((node.kind !== 'element' && node.kind !== 'template') || !node.namedClasses) return;
    const all = [
      ...(matches.get(node) ?? []),
      ...node.namedClasses.flatMap((use) => entries.get(keyOf(use)) ?? []),
    ];
    matches.set(node, all);
    for (const use of node.namedClasses) {
      if (!isBroughtTwice(scopes, entries.get(keyOf(use)), all)) continue;
      diagnostics.push(
        diagnose(SELECTORLESS.appliedTwice, template.source.locate(use), {name: use.name}),
      );
    }
  });
  const {used} = usage.bound;
  const directives = new Set([...used.directives, ...entries.values()]);
  return {
    ...usage,
    bound: {...usage.bound, matches, used: {...used, directives}},
    eager: [...usage.eager, ...entries.values()],
    usesDirectives: true,
    diagnostics,
  };
}

const keyOf = ({kind, name}: NamedClass): string => `${kind} ${name}`;

/** The name means what it would mean in the component's decorator. */
function findClass(
  {resolver}: AnalysisContext,
  scopes: Scopes,
  {location, template}: Definition,
  use: NamedClass,
): CheckedDirective {
  const {name, kind} = use;
  const value = resolver.evaluate(location.file, {
    type: 'Identifier',
    name,
    start: location.start,
    end: location.end,
  });
  const directive = isClassReference(value) && scopes.checkedDirectiveOf(value);
  const place = template.source.locate(use);
  if (!directive || directive.isComponent !== (kind === 'component')) {
    const near = didYouMean(name, resolver.factsOf(location.file.path)?.imports.keys() ?? []);
    throw new DiagnosticError(diagnose(SELECTORLESS.unknownClass, place, {kind, name, near}));
  }
  if (directive.standalone) return directive;
  throw new DiagnosticError(diagnose(SELECTORLESS.notStandalone, place, {name}));
}

function checkMembers(
  {source}: Template,
  use: NamedClass,
  directive: CheckedDirective,
): Diagnostic[] {
  const {name} = use;
  const check = (
    kind: string,
    bound: readonly Name[],
    declared: readonly OutputSummary[],
  ): Diagnostic[] =>
    bound.flatMap((key) => {
      const [member, place] = [key.name, source.locate(key)];
      const known = declared.map(({alias}) => alias);
      if (!known.includes(member)) {
        return diagnose(SELECTORLESS.unknownMember, place, {
          name,
          kind,
          member,
          near: didYouMean(member, known),
        });
      }
      return CONTROL_INPUTS.test(member)
        ? diagnose(SELECTORLESS.formControl, place, {name, member})
        : [];
    });
  return [
    ...check('input', use.inputs, directive.inputs),
    ...check('output', use.outputs, directive.outputs),
  ];
}

function dependencyOf(
  {resolver}: AnalysisContext,
  {location, template}: Definition,
  directive: CheckedDirective,
  uses: readonly NamedClass[],
): Entry & UsedClass {
  // Without mentions it gets an import of its own, which outlives any that `@defer` removes.
  const reference = {...directive.reference, mentions: []};
  const referral = resolver.refer(reference, location.file, template.source.locate(uses[0]));
  const marker = markerOf(uses[0].name);
  if (directive.isComponent) {
    const expression = componentStandIn(referral.expression, marker);
    return {reference, summary: directive, referral: {...referral, expression}};
  }
  const checked = withMarkedNames(directive, marker);
  const expression = directiveStandIn(referral.expression, marker, checked.exportAs ?? [], {
    inputs: new Set(uses.flatMap(({inputs}) => inputs.map(({name}) => name))),
    outputs: new Set(uses.flatMap(({outputs}) => outputs.map(({name}) => name))),
  });
  return {reference, summary: checked, checked, referral: {...referral, expression}};
}

function withMarkedNames(directive: CheckedDirective, marker: string): CheckedDirective {
  const marked = <Member extends OutputSummary>(member: Member): Member => ({
    ...member,
    alias: marker + member.alias,
  });
  return {
    ...directive,
    exportAs: [...(directive.exportAs ?? []), marker],
    inputs: directive.inputs.map(marked),
    outputs: directive.outputs.map(marked),
    // The other kind of guard is a method, whose name holds the input's.
    templateGuards: directive.templateGuards.map((guard) =>
      guard.kind === 'binding' ? {...guard, input: marker + guard.input} : guard,
    ),
  };
}

/** The runtime would not know the stand-in for the class, and would make two instances. */
function isBroughtTwice(scopes: Scopes, named: Entry | undefined, all: readonly Entry[]): boolean {
  const brought = all.flatMap((entry) => [
    ...(entry === named ? [] : [entry]),
    ...scopes.hostDirectivesOf(entry.reference),
  ]);
  return brought.some(({reference}) => reference.declaration === named?.reference.declaration);
}
