import {DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import {Entity} from './bindings.ts';
import type {FileFacts} from './facts.ts';
import type {ParseCache} from './parse.ts';
import type {Program} from './program.ts';
import type {Declaration} from './values.ts';

/** Whatever a file's top level declares under a name, as the file now stands. */
class TopLevelDeclaration implements Declaration {
  readonly kind: Declaration['kind'];
  readonly name: string;
  readonly path: string;
  readonly #files: ProgramFiles;

  constructor(kind: Declaration['kind'], name: string, path: string, files: ProgramFiles) {
    this.kind = kind;
    this.name = name;
    this.path = path;
    this.#files = files;
  }

  get file(): SourceText {
    return this.#files.entityOf(this).file;
  }

  get node(): Declaration['node'] {
    return this.#files.entityOf(this).node;
  }
}

/** The facts of a program's files, and declarations that outlast edits to them. */
export class ProgramFiles {
  readonly factsOf: (path: string) => FileFacts | undefined;
  readonly isLibrary: (path: string) => boolean;
  readonly #parseCache: ParseCache;
  readonly #declarations = new Map<string, Map<string, Declaration>>();

  constructor(program: Program, parseCache: ParseCache) {
    this.#parseCache = parseCache;
    this.isLibrary = (path) => program.isLibrary(path);
    this.factsOf = program.queries.derived((path: string) => {
      const file = /\.[cm]?[jt]sx?$/.test(path) ? readIfText(program, path) : undefined;
      return file && this.factsIn(file);
    });
  }

  /** For a caller that has read the file already. */
  factsIn(file: SourceText): FileFacts {
    return this.#parseCache.factsOf(file);
  }

  declarationOf(entity: Entity): Declaration {
    const isLeader =
      entity.topLevel && this.factsIn(entity.file).topLevel.entities.get(entity.name) === entity;
    return isLeader ? this.topLevelDeclaration(entity.kind, entity.name, entity.path) : entity;
  }

  /** The file is not parsed until the declaration's node is asked for. */
  topLevelDeclaration(kind: Declaration['kind'], name: string, path: string): Declaration {
    let known = this.#declarations.get(path);
    if (!known) this.#declarations.set(path, (known = new Map()));
    const key = `${kind} ${name}`;
    let declaration = known.get(key);
    if (!declaration)
      known.set(key, (declaration = new TopLevelDeclaration(kind, name, path, this)));
    return declaration;
  }

  entityOf(declaration: Declaration): Entity {
    if (declaration instanceof Entity) return declaration;
    const {kind, name, path} = declaration;
    const entity = this.factsOf(path)?.topLevel.entities.get(name);
    if (entity?.kind !== kind) throw new Error(`${path} no longer declares the ${kind} ${name}.`);
    return entity;
  }
}

/** A file that is not text declares nothing. The driver reports it, once. */
export function readIfText(program: Pick<Program, 'read'>, path: string): SourceText | undefined {
  try {
    return program.read(path);
  } catch (error) {
    if (error instanceof DiagnosticError) return undefined;
    throw error;
  }
}
