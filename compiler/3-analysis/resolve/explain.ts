/** Says, for an error's notes, what an expression turned out to be and why. */
import type {RelatedNote} from '../../1-foundations/diagnostics/diagnostic.ts';
import {LIMITS} from '../../1-foundations/text/limits.ts';
import {nameLocation} from './mentions.ts';
import type {NameLookup} from './names.ts';
import {isPrimitive} from './operators.ts';
import {isDynamic, isReference, locationOf} from './values.ts';
import type {Dynamic, Reference, Site, Value} from './values.ts';

const REASONS: Readonly<Record<Dynamic['reason'], string>> = {
  dynamicInput: 'It depends on this expression, whose value is not known at compile time.',
  dynamicString: 'This does not evaluate to a string at compile time.',
  externalReference: 'This needs a value that exists only at run time.',
  unsupportedSyntax: 'Expressions of this kind are not evaluated at compile time.',
  unknownIdentifier: 'No declaration of this name was found.',
  wrongType: 'This value cannot be used in this way at compile time.',
  complexFunction: 'A call is evaluated only if the function is a single return statement.',
  dynamicType: 'This type does not spell out a value.',
  unknown: 'This cannot be evaluated at compile time.',
  tooDeep: `Evaluating this takes too much work, or more than ${LIMITS.evaluationDepth} constants and calls in a row. Does it refer to itself?`,
};

/** A noun phrase: "a number", "the class 'Tabs'". */
export function describeValue(value: Value): string {
  if (value === null || value === undefined) return String(value);
  if (isPrimitive(value)) return `a ${typeof value}`;
  switch (value.kind) {
    case 'array':
    case 'object':
      return `an ${value.kind}`;
    case 'enumMember':
      return `the enum member '${value.owner.name}.${value.name}'`;
    case 'module':
      return 'a module';
    case 'moduleWithProviders':
      return `'${value.ngModule.declaration.name}' with providers`;
    case 'reference':
      return `the ${value.declaration.kind} '${value.declaration.name}'`;
    case 'dynamic':
      return 'not known at compile time';
  }
}

/** The way from the expression at `site` to whatever gave it an unusable value. */
export function explain(names: NameLookup, value: Value, site: Site): RelatedNote[] {
  if (isReference(value)) return [declarationNote(value)];
  if (value === undefined) return uninitializedNotes(names, site);
  if (!isPrimitive(value) && value.kind === 'array') {
    const culprit = value.elements.find(isDynamic);
    return culprit ? explain(names, culprit, site) : [];
  }
  const notes: RelatedNote[] = [];
  let outer = site;
  let link: Value = value;
  for (; isDynamic(link); link = link.cause) {
    // Of the links inside one expression, only the outermost tells the reader anything new.
    if (link.reason !== 'dynamicInput' || !isInside(link, outer)) {
      notes.push({message: REASONS[link.reason], location: locationOf(link)});
      outer = link;
    }
  }
  return isReference(link) ? [...notes, declarationNote(link)] : notes;
}

function isInside({file, node}: Site, outer: Site): boolean {
  return file === outer.file && outer.node.start <= node.start && node.end <= outer.node.end;
}

function declarationNote({declaration}: Reference): RelatedNote {
  const {kind, name} = declaration;
  const remark = kind === 'variable' ? ', without a value that the compiler can read' : '';
  return {message: `'${name}' is declared here${remark}.`, location: nameLocation(declaration)};
}

function uninitializedNotes(names: NameLookup, {file, node}: Site): RelatedNote[] {
  const target = names.resolve(file, node, 'value')?.target;
  if (target?.kind !== 'variable') return [];
  if (target.node.type !== 'VariableDeclarator' || target.node.init) return [];
  const message = `'${target.name}' has no initializer; later assignments are not followed.`;
  return [{message, location: nameLocation(target)}];
}
