/** The injection token that a constructor parameter's type stands for. */
import type {Node, ParamPattern, TSType, TSTypeReference} from 'oxc-parser';
import type {RelatedNote} from '../../1-foundations/diagnostics/diagnostic.ts';
import * as js from '../../1-foundations/javascript/build.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import type {Import} from './bindings.ts';
import type {ProgramFiles} from './files.ts';
import {nameLocation} from './mentions.ts';
import type {NameLookup, NameTarget} from './names.ts';
import {dottedName} from './nodes.ts';
import type {ClassDeclaration} from './values.ts';

export type TokenResult =
  | {
      readonly token: js.Expression;
      /** Set when the type is a named export of another module. */
      readonly imported: {readonly module: string; readonly name: string} | null;
      /** Local mode could not tell whether the type is a value too. */
      readonly unverified: boolean;
    }
  | {readonly token: null; readonly reason: string; readonly notes: readonly RelatedNote[]};

export function parameterType(parameter: ParamPattern): TSType | null {
  const plain = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
  const pattern = plain.type === 'AssignmentPattern' ? plain.left : plain;
  return pattern.typeAnnotation?.typeAnnotation ?? null;
}

export class Tokens {
  readonly #files: ProgramFiles;
  readonly #names: NameLookup;
  readonly #localMode: boolean;
  readonly #reusesImports: boolean;

  constructor(files: ProgramFiles, names: NameLookup, localMode: boolean, release: Release) {
    this.#reusesImports = !localMode && release.has.reusedImports;
    this.#files = files;
    this.#names = names;
    this.#localMode = localMode;
  }

  tokenOf(owner: ClassDeclaration, parameter: ParamPattern): TokenResult {
    const {file} = owner;
    const type = withoutNull(parameterType(parameter));
    if (!type) return {token: null, reason: 'It has no type.', notes: []};
    const parts = type.type === 'TSTypeReference' && dottedName(type.typeName);
    if (!parts) return failure(file, type, 'Only the name of a class can serve as a token.');

    const facts = this.#files.factsIn(file);
    const scope = facts.scopeOf(parts[0], type.start, parts.length > 1 ? 'namespace' : 'type');
    const imported = scope?.imports.get(parts[0]);
    const found = this.#names.resolve(file, type.typeName, 'type');
    const unverified = !found || !this.isValue(found.target);
    if (unverified && (!this.#localMode || found?.target.kind === 'type')) {
      if (!found) return failure(file, type, 'No declaration of its type was found.');
      const {target} = found;
      const location =
        target.kind === 'module' || this.#files.isLibrary(target.path)
          ? null
          : nameLocation(target);
      const notes = location ? [{message: 'The type is declared here.', location}] : [];
      return failure(file, type, 'Its type does not exist at run time.', notes);
    }
    if (!imported) return {token: dotted(js.name(parts[0]), parts, 1), imported: null, unverified};
    const reusable = this.#reusesImports && !found?.typeOnly && this.#isVisible(owner, imported);
    return importedToken(file, type, imported, parts, reusable, unverified);
  }

  /** Whether anything is left of it at run time. */
  isValue(target: NameTarget): boolean {
    switch (target.kind) {
      case 'type':
        return false;
      case 'enum':
        return !isConstEnum(target);
      case 'namespace':
        return this.#files.entityOf(target).has('value');
      default:
        return true;
    }
  }

  /** Whether the import's own name still means the import inside the class's factory. */
  #isVisible({file, node, name}: ClassDeclaration, {local}: Import): boolean {
    const facts = this.#files.factsIn(file);
    const factoryNames = ['__ngFactoryType__', '__ngConditionalFactory__', `${name}_Factory`];
    return (
      !factoryNames.includes(local) &&
      facts.scopeOf(local, node.body.start, 'value') === facts.topLevel
    );
  }
}

export function isConstEnum(target: NameTarget): boolean {
  return target.kind === 'enum' && target.node.type === 'TSEnumDeclaration' && target.node.const;
}

function importedToken(
  file: SourceText,
  type: TSTypeReference,
  {module, name, local, typeOnly, specifier}: Import,
  parts: readonly string[],
  reusable: boolean,
  unverified: boolean,
): TokenResult {
  const notes = [{message: 'It is imported here.', location: file.locate(specifier)}];
  if (typeOnly) {
    return failure(file, type, "Its type comes from an 'import type', which is erased.", notes);
  }
  if (specifier.type === 'ImportDefaultSpecifier') {
    return {token: dotted(js.name(local), parts, 1), imported: null, unverified};
  }
  const exported = name ?? parts.at(1);
  if (exported === undefined) return failure(file, type, 'Its type is a whole module.', notes);
  const token = reusable
    ? dotted(js.name(local), parts, 1)
    : dotted({kind: 'import', module, name: exported}, parts, name === null ? 2 : 1);
  return {token, imported: {module, name: exported}, unverified};
}

function dotted(root: js.Expression, parts: readonly string[], from: number): js.Expression {
  return parts.slice(from).reduce((owner, part) => js.member(owner, part), root);
}

/** `T | null` injects `T`. */
export function withoutNull(type: TSType | null): TSType | null {
  if (type?.type !== 'TSUnionType') return type;
  const rest = type.types.filter((each) => each.type !== 'TSNullKeyword');
  return rest.length === 1 ? rest[0] : type;
}

function failure(
  file: SourceText,
  type: Node,
  reason: string,
  notes: readonly RelatedNote[] = [],
): TokenResult {
  const first = {message: 'This type cannot be a token.', location: file.locate(type)};
  return {token: null, reason, notes: [first, ...notes]};
}
