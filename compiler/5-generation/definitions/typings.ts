/** The types of definitions in a `.d.ts`, from which other compilations learn about a class. */
import type {Expression} from '../../1-foundations/javascript/ast.ts';
import {CORE} from '../../1-foundations/javascript/build.ts';
import {quote} from '../../1-foundations/javascript/escape.ts';
import {Printer, type PrinterOptions} from '../../1-foundations/javascript/print.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import type {
  ClassIdentity,
  ComponentMetadata,
  Dependency,
  DirectiveMetadata,
  FactoryMetadata,
  Input,
  Metadata,
  NgModuleMetadata,
  ReferenceList,
  TypeText,
} from '../../3-analysis/metadata/model.ts';
import {MEMBER_NAMES, type MemberMetadata} from './definition.ts';
import {isEvaluated} from './fields.ts';

type Print = (reference: Expression) => string;

const NONE = 'never';

/** The static member that declares a definition, or null for metadata that has none. */
export function typingOf(
  metadata: Metadata,
  importName: PrinterOptions['importName'],
  release: Release,
): {name: string; type: string} | null {
  if (metadata.kind === 'reflection' || metadata.kind === 'debug') return null;
  const printer = new Printer({importName});
  // Named first, so that `@angular/core` gets the first alias.
  const generic = importName(CORE, GENERICS[metadata.kind]);
  const args = typeArguments(metadata, (reference) => printer.expression(reference).text, release);
  return {name: MEMBER_NAMES[metadata.kind], type: `${generic}<${args.join(', ')}>`};
}

const GENERICS: Readonly<Record<MemberMetadata['kind'], string>> = {
  factory: 'ɵɵFactoryDeclaration',
  injectable: 'ɵɵInjectableDeclaration',
  service: 'ɵɵInjectableDeclaration',
  pipe: 'ɵɵPipeDeclaration',
  directive: 'ɵɵDirectiveDeclaration',
  component: 'ɵɵComponentDeclaration',
  ngModule: 'ɵɵNgModuleDeclaration',
  injector: 'ɵɵInjectorDeclaration',
};

function typeArguments(metadata: MemberMetadata, print: Print, {has}: Release): string[] {
  switch (metadata.kind) {
    case 'factory':
      return [instanceType(metadata, print), dependenciesType(metadata)];
    case 'injectable':
    case 'service':
      return [has.untypedInjectables ? 'any' : instanceType(metadata, print)];
    case 'pipe': {
      const {pipeName, standalone} = metadata;
      const name = pipeName === null ? 'null' : quote(pipeName);
      return [instanceType(metadata, print), name, String(standalone)];
    }
    case 'directive':
    case 'component':
      return directiveArguments(metadata, print);
    case 'ngModule':
      return [print(metadata.reference.type), ...scopeArguments(metadata, print)];
    case 'injector':
      return [print(metadata.reference.type)];
  }
}

const tuple = (types: readonly string[]): string =>
  types.length > 0 ? `[${types.join(', ')}]` : NONE;

const members = (entries: readonly string[]): string =>
  entries.length > 0 ? `{ ${entries.join('; ')}; }` : '{}';

const namesType = (names: Iterable<readonly [string, string]>): string =>
  members([...names].map(([key, value]) => `${quote(key)}: ${quote(value)}`));

function instanceType({reference, typeParameterCount}: ClassIdentity, print: Print): string {
  const args = Array.from({length: typeParameterCount}, () => 'any');
  return print(reference.type) + (args.length > 0 ? `<${args.join(', ')}>` : '');
}

function dependenciesType({dependencies}: FactoryMetadata): string {
  const types = typeof dependencies === 'string' ? [] : dependencies.map(modifiersType);
  return types.some(Boolean) ? tuple(types.map((type) => type ?? 'null')) : NONE;
}

function modifiersType(dependency: Dependency): string | null {
  const {attribute} = dependency;
  const entries = (['optional', 'host', 'self', 'skipSelf'] as const)
    .filter((modifier) => dependency[modifier])
    .map((modifier) => `${modifier}: true`);
  if (attribute) {
    entries.unshift(`attribute: ${attribute.name === null ? 'unknown' : quote(attribute.name)}`);
  }
  return entries.length > 0 ? members(entries) : null;
}

function directiveArguments(
  directive: DirectiveMetadata | ComponentMetadata,
  print: Print,
): string[] {
  const {selector} = directive;
  const slots = directive.kind === 'component' ? directive.template.ngContentSelectors : [];
  const hostDirectives = (directive.hostDirectives ?? []).map((entry) =>
    members([
      `directive: typeof ${print(entry.directive.type)}`,
      `inputs: ${namesType(entry.inputs ?? [])}`,
      `outputs: ${namesType(entry.outputs ?? [])}`,
    ]),
  );
  return [
    instanceType(directive, print),
    selector === null ? NONE : quote(selector.replaceAll('\n', '')),
    tuple((directive.exportAs ?? []).map(quote)),
    members(directive.inputs.map(inputMember)),
    namesType(directive.outputs.map(({property, alias}) => [property, alias])),
    tuple(directive.contentQueries.map(({property}) => quote(property))),
    tuple(slots.map(quote)),
    String(directive.standalone),
    tuple(hostDirectives),
    ...(directive.signalBased ? ['true'] : []),
  ];
}

function inputMember({property, alias, required, signal}: Input): string {
  const entries = [`"alias": ${quote(alias)}`, `"required": ${required}`];
  if (signal) entries.push('"isSignal": true');
  return `${quote(property)}: ${members(entries)}`;
}

/** The declarations, the imports and the exports. */
function scopeArguments(module: NgModuleMetadata, print: Print): string[] {
  const {writtenTypes, publicDeclarations} = module;
  if (writtenTypes) {
    const written = (pieces: TypeText | null): string =>
      pieces?.map((piece) => (typeof piece === 'string' ? piece : print(piece))).join('') ?? NONE;
    return [NONE, written(writtenTypes.imports), written(writtenTypes.exports)];
  }
  const classes = (list: ReferenceList): string =>
    isEvaluated(list) ? tuple(list.map(({type}) => `typeof ${print(type)}`)) : NONE;
  return publicDeclarations
    ? [classes(publicDeclarations), NONE, classes(module.exports)]
    : [classes(module.declarations), classes(module.imports), classes(module.exports)];
}
