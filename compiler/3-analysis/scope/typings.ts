/** Reads directives, pipes and NgModules back from the `ɵ` members of compiled typings. */
import type {Node, TSType} from 'oxc-parser';
import {CORE} from '../../1-foundations/javascript/build.ts';
import {parameterType, withoutNull} from '../resolve/injection.ts';
import {constructorOf} from '../resolve/members.ts';
import {keyName} from '../resolve/nodes.ts';
import {isPrimitive} from '../resolve/operators.ts';
import type {Resolver} from '../resolve/resolver.ts';
import {isClassReference, type ClassDeclaration, type Value} from '../resolve/values.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import {NO_CLASSES} from './summary.ts';
import type {
  ClassList,
  DirectiveOutline,
  HostDirectiveUse,
  InputSummary,
  NgModuleOutline,
  Outline,
  PipeSummary,
  ContentProjection,
} from './summary.ts';

/** Type arguments. Each release of Angular added to their end, so any of the later may be absent. */
type Arguments = readonly (Node | undefined)[];

/** A reference has an owner only if the typings themselves name a package on the way to it. */
export function compiledOutline(resolver: Resolver, declaration: ClassDeclaration): Outline | null {
  const definition = definitionOf(declaration);
  if (!definition || definition.types.length < 2) return null;
  const {member, types} = definition;
  if (member === 'ɵpipe') return pipeOutline(types);
  if (member === 'ɵmod') return moduleOutline(resolver, declaration.file, types);
  return directiveOutline(resolver, declaration, member === 'ɵcmp', types);
}

/** Typings do not say whether white space is kept. */
export function compiledProjection(declaration: ClassDeclaration): ContentProjection | null {
  const definition = definitionOf(declaration);
  const selectors = definition?.member === 'ɵcmp' ? definition.types[6] : undefined;
  return selectors ? {ngContentSelectors: stringsOf(selectors), preserveWhitespaces: false} : null;
}

function definitionOf({node}: ClassDeclaration): {member: string; types: Arguments} | null {
  for (const field of node.body.body) {
    if (field.type !== 'PropertyDefinition' || !field.static) continue;
    const member = keyName(field.key, field.computed);
    if (member === null || !/^ɵ(?:cmp|dir|pipe|mod)$/.test(member)) continue;
    const type = field.typeAnnotation?.typeAnnotation;
    if (type?.type === 'TSTypeReference') return {member, types: type.typeArguments?.params ?? []};
  }
  return null;
}

function pipeOutline([, nameType, standalone]: Arguments): PipeSummary | null {
  const name = stringOf(nameType);
  if (name === null && nameType?.type !== 'TSNullKeyword') return null;
  return {kind: 'pipe', name, standalone: isTrue(standalone)};
}

/** Only `exports` is read: nothing else of a compiled NgModule reaches those who import it. */
function moduleOutline(
  resolver: Resolver,
  file: SourceText,
  types: Arguments,
): NgModuleOutline | null {
  const exportsType = types[3];
  if (!exportsType || types.length !== 4) return null;
  const values =
    exportsType.type === 'TSNeverKeyword' ? [] : listOf(resolver.evaluateType(file, exportsType));
  const exports: ClassList = {references: values.filter(isClassReference), site: null};
  return {
    kind: 'ngModule',
    declarations: NO_CLASSES,
    imports: NO_CLASSES,
    exports,
    schemas: [],
    hasProviders: true,
    poisoned: exports.references.length < values.length,
  };
}

function listOf(value: Value): readonly Value[] {
  return !isPrimitive(value) && value.kind === 'array' ? value.elements : [value];
}

function directiveOutline(
  resolver: Resolver,
  declaration: ClassDeclaration,
  isComponent: boolean,
  [, selector, exportAs, inputs, outputs, , , standalone, hosts]: Arguments,
): DirectiveOutline {
  const exportNames = stringsOf(exportAs);
  const uses = elementsOf(hosts).map((type) => hostDirectiveUse(resolver, declaration.file, type));
  return {
    kind: 'directive',
    isComponent,
    selector: stringOf(selector),
    exportAs: exportNames.length > 0 ? exportNames : null,
    standalone: isTrue(standalone),
    inputs: Object.entries(fieldsOf(inputs)).map(([property, type]) => inputOf(property, type)),
    outputs: [...namesOf(outputs)].map(([property, alias]) => ({property, alias})),
    structural: !isComponent && injectsTemplateRef(resolver, declaration),
    poisoned: uses.includes(null) && uses.some((use) => use !== null),
    hostDirectives: uses.filter((use) => use !== null),
    hostDirectivesSite: null,
    imports: NO_CLASSES,
    deferredImports: NO_CLASSES,
    deferredBlocks: null,
    schemas: [],
  };
}

/** Before Angular 16 an input is just its alias. */
function inputOf(property: string, type: Node | undefined): InputSummary {
  const {alias, required, isSignal} = fieldsOf(type);
  return {
    property,
    alias: stringOf(type) ?? stringOf(alias) ?? property,
    required: isTrue(required),
    signal: isTrue(isSignal),
    transformType: null,
  };
}

function hostDirectiveUse(
  resolver: Resolver,
  file: SourceText,
  type: Node,
): HostDirectiveUse | null {
  const {directive, inputs, outputs} = fieldsOf(type);
  const reference = directive && resolver.evaluateType(file, directive);
  if (!isClassReference(reference)) return null;
  return {reference, inputs: namesOf(inputs), outputs: namesOf(outputs)};
}

function injectsTemplateRef(resolver: Resolver, declaration: ClassDeclaration): boolean {
  const isTemplateRef = (type: TSType | null): boolean => {
    const imported =
      type?.type === 'TSTypeReference' && resolver.importOf(declaration.file, type.typeName);
    return !!imported && imported.module === CORE && imported.name === 'TemplateRef';
  };
  const parameters = constructorOf(declaration)?.params ?? [];
  return parameters.some((parameter) => isTemplateRef(withoutNull(parameterType(parameter))));
}

/** A record rather than a map, because ngc too lists names like "0" first. */
function fieldsOf(type: Node | undefined): Record<string, Node | undefined> {
  const fields: Record<string, Node> = Object.create(null);
  for (const member of type?.type === 'TSTypeLiteral' ? type.members : []) {
    if (member.type !== 'TSPropertySignature' || !member.typeAnnotation) continue;
    const name = keyName(member.key, member.computed);
    if (name !== null) fields[name] = member.typeAnnotation.typeAnnotation;
  }
  return fields;
}

function namesOf(type: Node | undefined): Map<string, string> {
  const names = new Map<string, string>();
  for (const [key, field] of Object.entries(fieldsOf(type))) {
    const name = stringOf(field);
    if (name !== null) names.set(key, name);
  }
  return names;
}

function elementsOf(type: Node | undefined): readonly Node[] {
  return type?.type === 'TSTupleType' ? type.elementTypes : [];
}

function stringsOf(type: Node | undefined): string[] {
  return elementsOf(type).flatMap((element) => stringOf(element) ?? []);
}

export function stringOf(type: Node | undefined): string | null {
  const value = literalOf(type);
  return typeof value === 'string' ? value : null;
}

function isTrue(type: Node | undefined): boolean {
  return literalOf(type) === true;
}

function literalOf(type: Node | undefined): unknown {
  return type?.type === 'TSLiteralType' && type.literal.type === 'Literal'
    ? type.literal.value
    : undefined;
}
