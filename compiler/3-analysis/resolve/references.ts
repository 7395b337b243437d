/** How generated code in one file names a declaration, as ngc chooses to. */
import {posix} from 'node:path';
import * as js from '../../1-foundations/javascript/build.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import {EXPORT_ASSIGNMENT} from './bindings.ts';
import type {NameLookup} from './names.ts';
import {dottedName} from './nodes.ts';
import type {Program} from './program.ts';
import {sameData} from '../../1-foundations/incremental/same.ts';
import {type Declaration, type Reference, type Site} from './values.ts';

/**
 * `value`: in JavaScript. `type`: in typings, where the file's own imports may be gone. `check`: as
 * a type, in code that is never emitted and so may import typings from anywhere.
 */
export type ReferenceUse = 'value' | 'type' | 'check';

export interface Referral {
  readonly expression: js.Expression;
  /** The file that a new import leads to. */
  readonly importedPath: string | null;
  /** The name in the file's own text that was reused. */
  readonly local: Site | null;
}

/** The second half of a sentence that says why there is no way. */
export type Refusal = string;

export class References {
  readonly #program: Program;
  readonly #names: NameLookup;
  readonly #aliasesIn: (path: string) => ReadonlyMap<Declaration, string>;

  constructor(program: Program, names: NameLookup) {
    this.#program = program;
    this.#names = names;
    this.#aliasesIn = program.queries.derived(
      (path: string) => {
        const aliases = new Map<Declaration, string>();
        for (const name of names.exportedNames(path)) {
          const target = names.exportOf(path, name)?.target;
          if (target && target.kind !== 'module' && name !== EXPORT_ASSIGNMENT)
            aliases.set(target, name);
        }
        return aliases;
      },
      {equal: sameData},
    );
  }

  /** The declaration's own name if a file exports it so, else its last alias there. */
  exportedName(declaration: Declaration, path: string): string | null {
    const {name} = declaration;
    if (this.#names.importable(path, name)?.target === declaration) return name;
    return this.#aliasesIn(path).get(declaration) ?? null;
  }

  refer(reference: Reference, from: SourceText, use: ReferenceUse): Referral | Refusal {
    const {declaration, owner} = reference;
    const local = localName(reference, from, use);
    if (local) return local;

    const hosted = this.#program.moduleNameOf(declaration.path, from.path);
    const viaHost = hosted !== undefined && this.#import(declaration, declaration.path, hosted);
    if (viaHost) return viaHost;

    if (owner) {
      const {specifier, fromPath} = owner;
      const entry = this.#names.copies.resolve(specifier, fromPath);
      if (entry === undefined) return `'${specifier}' cannot be found`;
      return this.#import(declaration, entry, specifier) ?? `'${specifier}' does not export it`;
    }
    const specifier = this.#relativeSpecifier(declaration.path, from.path, use);
    if (specifier === null) return "its file is outside 'rootDirs'";
    return this.#import(declaration, declaration.path, specifier) ?? 'its file does not export it';
  }

  #import(declaration: Declaration, importedPath: string, module: string): Referral | null {
    const name = this.exportedName(declaration, importedPath);
    if (name === null) return null;
    return {expression: {kind: 'import', module, name}, importedPath, local: null};
  }

  /** `rootDirs` are laid over one another, so paths count from whichever root holds a file. */
  #relativeSpecifier(path: string, fromPath: string, use: ReferenceUse): string | null {
    const {rootDirs, hasRootDirs} = this.#program.options.language;
    if (!hasRootDirs) return specifierBetween(fromPath, path);
    const [to, from] = [pathInRoots(path, rootDirs), pathInRoots(fromPath, rootDirs)];
    if (to !== null && from !== null) return specifierBetween(from, to);
    return use === 'check' && isDeclarationPath(path) ? specifierBetween(fromPath, path) : null;
  }
}

function localName(
  {declaration, mentions}: Reference,
  from: SourceText,
  use: ReferenceUse,
): Referral | null {
  if (declaration.path === from.path) {
    const {node, name} = declaration;
    const local = {file: from, node: ('id' in node && node.id) || node};
    return {expression: js.name(name), importedPath: null, local};
  }
  if (use !== 'value') return null;
  let qualified: Site | undefined;
  for (const local of mentions) {
    if (local.file !== from) continue;
    const {node} = local;
    if (node.type === 'Identifier')
      return {expression: js.name(node.name), importedPath: null, local};
    qualified ??= local;
  }
  const parts = qualified && dottedName(qualified.node);
  if (!qualified || !parts) return null;
  const expression = parts
    .slice(1)
    .reduce((owner, part) => js.member(owner, part), js.name(parts[0]));
  return {expression, importedPath: null, local: qualified};
}

function pathInRoots(path: string, roots: readonly string[]): string | null {
  let shortest: string | null = null;
  for (const root of roots) {
    const prefix = root.endsWith('/') ? root : `${root}/`;
    if (!path.startsWith(prefix)) continue;
    const rest = path.slice(prefix.length - 1);
    if (!rest.includes('/node_modules/') && rest.length < (shortest?.length ?? Infinity)) {
      shortest = rest;
    }
  }
  return shortest;
}

function specifierBetween(fromPath: string, path: string): string {
  const relative = posix
    .relative(posix.dirname(posix.join('/', fromPath)), posix.join('/', path))
    .replace(/(?:\.d)?\.ts$|\.tsx$|\.js$/, '');
  return relative.startsWith('../') ? relative : `./${relative}`;
}
