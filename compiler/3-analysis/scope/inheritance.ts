/** A directive together with what it inherits, and with what its members tell template checks. */
import {membersOf, type ClassMember} from '../resolve/members.ts';
import {referenceTo, type ClassDeclaration} from '../resolve/values.ts';
import {ownedBy, type Outlines} from './outlines.ts';
import type {
  CheckedDirective,
  ClassReference,
  DirectiveOutline,
  HostDirectiveUse,
  InputSummary,
  OutputSummary,
  TemplateGuard,
} from './summary.ts';
import {stringOf} from './typings.ts';

const GUARD_PREFIX = 'ngTemplateGuard_';
const COERCION_PREFIX = 'ngAcceptInputType_';

interface Ancestor {
  readonly reference: ClassReference;
  readonly outline: DirectiveOutline;
}

/** Bases first. ngc stops at a base that is no directive, even if that one extends a directive. */
function lineageOf({outlineOf, resolver}: Outlines, reference: ClassReference): Ancestor[] {
  const lineage = new Map<ClassDeclaration, Ancestor>();
  let next: ClassReference | 'dynamic' | null = reference;
  while (next && next !== 'dynamic' && !lineage.has(next.declaration)) {
    const outline = outlineOf(next.declaration);
    if (outline?.kind !== 'directive') break;
    lineage.set(next.declaration, {reference: next, outline});
    next = resolver.baseClassOf(next.declaration);
  }
  return [...lineage.values()].reverse();
}

export function inheritedHostDirectives(
  outlines: Outlines,
  reference: ClassReference,
): HostDirectiveUse[] {
  return lineageOf(outlines, reference).flatMap(({reference: {owner}, outline}) =>
    outline.hostDirectives.map((use) => ({
      ...use,
      reference: {...ownedBy(use.reference, owner), mentions: []},
    })),
  );
}

export function flatten(outlines: Outlines, directive: ClassDeclaration): CheckedDirective | null {
  const reference = referenceTo(directive);
  const summary = outlines.summaryOf(directive);
  if (summary?.kind !== 'directive') return null;
  const inputs = new Map<string, InputSummary>();
  const outputs = new Map<string, OutputSummary>();
  const fields = new InputFields();
  const publicMethods = new Set<string>();
  let structural = false;
  let members: readonly ClassMember[] = [];

  for (const {reference: ancestor, outline} of lineageOf(outlines, reference)) {
    members = membersOf(ancestor.declaration.node);
    structural ||= outline.structural;
    for (const input of outline.inputs) inputs.set(input.property, input);
    for (const output of outline.outputs) outputs.set(output.property, output);
    for (const member of members) if (isPublicMethod(member)) publicMethods.add(member.name);
    fields.add(outline.inputs, members);
  }
  const statics = members.filter((member) => member.static);
  return {
    ...summary,
    reference,
    isHostDirective: false,
    structural,
    inputs: [...inputs.values()].map((input) => ({
      ...input,
      coerced: fields.coerced.has(input.property),
      restricted: fields.restricted.has(input.property),
      stringLiteral: fields.stringLiteral.has(input.property),
      undeclared: fields.undeclared.has(input.property),
    })),
    outputs: [...outputs.values()],
    coercedFields: fields.coerced,
    publicMethods,
    templateGuards: statics.flatMap((member) => guardOf(member) ?? []),
    hasContextGuard: statics.some(
      ({kind, name}) => kind === 'method' && name === 'ngTemplateContextGuard',
    ),
    generic: (directive.node.typeParameters?.params.length ?? 0) > 0,
  };
}

/** What holds for a field in a base class goes on holding, even where a subclass redeclares it. */
class InputFields {
  readonly coerced = new Set<string>();
  readonly restricted = new Set<string>();
  readonly stringLiteral = new Set<string>();
  readonly undeclared = new Set<string>();

  add(inputs: readonly InputSummary[], members: readonly ClassMember[]): void {
    const byName = new Map(members.toReversed().map((member) => [member.name, member.node]));
    const signals = new Set(inputs.filter(({signal}) => signal).map(({property}) => property));
    for (const {kind, name, static: isStatic} of members) {
      if (!isStatic || kind !== 'property' || !name.startsWith(COERCION_PREFIX)) continue;
      const field = name.slice(COERCION_PREFIX.length);
      if (!signals.has(field)) this.coerced.add(field);
    }
    for (const {property, transformType} of inputs) {
      const node = byName.get(property);
      if (!node) {
        this.undeclared.add(property);
        continue;
      }
      if (isHidden(node) || ('readonly' in node && node.readonly)) this.restricted.add(property);
      if (node.key.type === 'Literal') this.stringLiteral.add(property);
      if (transformType !== null) this.coerced.add(property);
    }
  }
}

function isHidden({accessibility}: ClassMember['node']): boolean {
  return accessibility === 'private' || accessibility === 'protected';
}

function isPublicMethod({kind, node, static: isStatic}: ClassMember): boolean {
  return kind === 'method' && !isStatic && !isHidden(node) && node.key.type !== 'PrivateIdentifier';
}

function guardOf(member: ClassMember): TemplateGuard | null {
  if (!member.name.startsWith(GUARD_PREFIX)) return null;
  const input = member.name.slice(GUARD_PREFIX.length);
  if (member.kind === 'method') return {input, kind: 'invocation'};
  const type = member.kind === 'property' ? member.node.typeAnnotation?.typeAnnotation : undefined;
  return stringOf(type) === 'binding' ? {input, kind: 'binding'} : null;
}
