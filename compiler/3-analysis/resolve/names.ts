/** Follows names through scopes, imports and re-exports to what they stand for. */
import type {Node, TSImportEqualsDeclaration} from 'oxc-parser';
import type {SourceText} from '../../1-foundations/text/source.ts';
import {EXPORT_ASSIGNMENT, Entity, type Bindings, type Meaning} from './bindings.ts';
import {PackageCopies} from './copies.ts';
import type {FileFacts} from './facts.ts';
import type {ProgramFiles} from './files.ts';
import {Globals} from './globals.ts';
import {dottedName} from './nodes.ts';
import type {Program} from './program.ts';
import {sameData} from '../../1-foundations/incremental/same.ts';
import {starOriginsQuery, type StarOrigins} from './stars.ts';
import type {Declaration} from './values.ts';

export type NameTarget = Declaration | {readonly kind: 'module'; readonly path: string};

export interface Resolution {
  readonly target: NameTarget;
  /** An `import type` or `export type` lies on the way. */
  readonly typeOnly: boolean;
}

interface Step {
  readonly path: string;
  readonly name: string;
  readonly typeOnly: boolean;
}

/** Ends aliases that go in a circle through namespaces, `import x =` or `export =`. */
const MAX_ALIASES = 50;

export class NameLookup {
  readonly copies: PackageCopies;
  readonly #program: Program;
  readonly #files: ProgramFiles;
  readonly #globals: Globals;
  readonly #exportQueries = new Map<string, (name: string) => Resolution | null>();
  readonly #starOrigins: (path: string) => StarOrigins;
  /** The ambient modules whose `export *` are being followed, since those may lead back. */
  readonly #searching = new Set<Bindings>();

  constructor(program: Program, files: ProgramFiles) {
    this.#program = program;
    this.#files = files;
    this.copies = new PackageCopies(program);
    this.#globals = new Globals(program, files);
    this.#starOrigins = starOriginsQuery(program.queries, files, this.copies);
  }

  exportOf(path: string, name: string): Resolution | null {
    let query = this.#exportQueries.get(path);
    if (!query) {
      const compute = (exported: string) => this.#fileExport(path, exported, 1);
      query = this.#program.queries.derived(compute, {equal: sameData});
      this.#exportQueries.set(path, query);
    }
    return query(name);
  }

  /** In TypeScript's order: the file's own, then those of each `export *`. */
  exportedNames(path: string): string[] {
    const own = this.#files.factsOf(path)?.topLevel.exports.keys() ?? [];
    return [...own, ...this.#starOrigins(path).keys()];
  }

  /** The same as `exportOf`, but also for the members of what `export =` names. */
  importable(path: string, name: string): Resolution | null {
    const direct = this.exportOf(path, name);
    const assigned = direct ? null : this.exportOf(path, EXPORT_ASSIGNMENT);
    return assigned ? this.memberOf(assigned.target, name) : direct;
  }

  /** What `import {name}`, or with a null name `import *`, would bind. */
  imported(specifier: string, name: string | null, fromPath: string, depth = 0): Resolution | null {
    const path = this.copies.resolve(specifier, fromPath);
    const found = path === undefined ? null : this.#exportedBy({kind: 'module', path}, name, depth);
    if (found) return found;
    // A `declare module` stands in for a module that has no file, and adds to one that has.
    for (const module of this.#globals.ambientModules(specifier, path === undefined)) {
      const declared = this.#exportedBy(module, name, depth);
      if (declared) return declared;
    }
    return null;
  }

  #exportedBy(module: NameTarget, name: string | null, depth: number): Resolution | null {
    const direct = name === null ? null : this.memberOf(module, name, depth);
    if (direct) return direct;
    const assigned = this.memberOf(module, EXPORT_ASSIGNMENT, depth);
    if (name === null) return assigned ?? {target: module, typeOnly: false};
    return name === 'default' ? assigned : assigned && this.memberOf(assigned.target, name, depth);
  }

  /** What `a` or `a.b.c` stands for. Only modules and namespaces are looked into. */
  resolve(file: SourceText, node: Node, meaning: Meaning, depth = 0): Resolution | null {
    const parts = dottedName(node);
    if (!parts) return null;
    const facts = this.#files.factsIn(file);
    const scope = facts.scopeOf(parts[0], node.start, parts.length > 1 ? 'namespace' : meaning);
    if (!scope) return this.#global(parts[0] === 'globalThis' ? parts.slice(1) : parts, depth);
    const root = this.#bound(facts, scope, parts[0], depth);
    return parts.length === 1 ? root : this.within(root, parts.slice(1), depth);
  }

  within(root: Resolution | null, names: readonly string[], depth = 0): Resolution | null {
    let found = root;
    for (const name of names) {
      found = found && markTypeOnly(this.memberOf(found.target, name, depth), found.typeOnly);
    }
    return found;
  }

  /** An export of a module or namespace. `depth` counts the aliases followed so far. */
  memberOf(owner: NameTarget, name: string, depth = 0): Resolution | null {
    if (owner.kind === 'module') {
      // Only the first hop is a query: aliases may form a cycle, and queries may not.
      return depth === 0
        ? this.exportOf(owner.path, name)
        : this.#fileExport(owner.path, name, depth);
    }
    const {file, merged} = this.#files.entityOf(owner);
    const facts = this.#files.factsIn(file);
    for (const {node, name: ownName} of merged) {
      if (node.type !== 'TSModuleDeclaration' || !node.body) continue;
      // `namespace a.b {}` is one node that declares two namespaces, told apart by their names.
      const parts = dottedName(node.id) ?? [];
      const level = ownName.split('.').length;
      if (level < parts.length) {
        if (parts[level] !== name) continue;
        return {target: new Entity('namespace', `${ownName}.${name}`, file, node), typeOnly: false};
      }
      const found = this.#namespaceExport(
        facts,
        facts.bindingsOf(node.body),
        node.body,
        name,
        depth,
      );
      if (found) return found;
    }
    return null;
  }

  #namespaceExport(facts: FileFacts, scope: Bindings, body: Node, name: string, depth: number) {
    if (scope.exports.has(name)) return this.#ownExport(facts, scope, body, name, depth);
    if (depth > MAX_ALIASES || this.#searching.has(scope)) return null;
    this.#searching.add(scope);
    try {
      for (const {module, typeOnly} of scope.starExports) {
        const found: Resolution | null = this.imported(module, name, facts.file.path, depth + 1);
        if (found) return markTypeOnly(found, typeOnly);
      }
      return null;
    } finally {
      this.#searching.delete(scope);
    }
  }

  /** Plain re-exports are followed in a loop, so a chain of them can have any length. */
  #fileExport(start: string, exported: string, depth: number): Resolution | null {
    const visited = new Set<string>();
    let step: Step | null = {path: start, name: exported, typeOnly: false};
    while (step && !visited.has(`${step.path}\0${step.name}`)) {
      const {path, name, typeOnly}: Step = step;
      visited.add(`${path}\0${name}`);
      const facts = this.#files.factsOf(path);
      if (!facts) return null;
      const {topLevel} = facts;
      const next = this.#nextStep(facts, name);
      if (!next && topLevel.exports.has(name)) {
        return markTypeOnly(this.#ownExport(facts, topLevel, null, name, depth), typeOnly);
      }
      step = next && {...next, typeOnly: typeOnly || next.typeOnly};
    }
    return null;
  }

  /** The export of another file that a file passes on, if it is no more than that. */
  #nextStep({file, topLevel}: FileFacts, name: string): Step | null {
    const entry = topLevel.exports.get(name);
    if (!entry) {
      const origin = topLevel.starExports.length > 0 && this.#starOrigins(file.path).get(name);
      return origin ? {...origin, name} : null;
    }
    const isLocal = entry.module === null;
    const source = isLocal ? topLevel.imports.get(entry.name) : entry;
    if (!source || source.name === null) return null;
    if (isLocal && topLevel.entities.has(entry.name)) return null;
    const path = this.copies.resolve(source.module, file.path);
    if (path === undefined) return null;
    if (this.#files.factsOf(path)?.topLevel.exports.has(EXPORT_ASSIGNMENT)) return null;
    return {path, name: source.name, typeOnly: entry.typeOnly || source.typeOnly};
  }

  #ownExport(
    facts: FileFacts,
    scope: Bindings,
    body: Node | null,
    exported: string,
    depth: number,
  ): Resolution | null {
    const entry = scope.exports.get(exported);
    if (!entry || depth > MAX_ALIASES) return null;
    if (entry.module !== null) {
      const found = this.imported(entry.module, entry.name, facts.file.path, depth + 1);
      return markTypeOnly(found, entry.typeOnly);
    }
    const {name} = entry;
    // `namespace n { export {X} }` may list what is declared around it.
    const home =
      body && !scope.entities.has(name)
        ? (facts.scopeOf(name, body.start, 'value') ?? facts.scopeOf(name, body.start, 'type'))
        : scope;
    const found = home && this.#bound(facts, home, name, depth + 1);
    return markTypeOnly(found ?? this.#global([name], depth), entry.typeOnly);
  }

  #bound(facts: FileFacts, scope: Bindings, name: string, depth: number): Resolution | null {
    const entity = scope.entities.get(name);
    const imported = scope.imports.get(name);
    if (imported && !entity?.has('value')) {
      const found = this.imported(imported.module, imported.name, facts.file.path, depth);
      return markTypeOnly(found, imported.typeOnly);
    }
    if (entity) return {target: this.#files.declarationOf(entity), typeOnly: false};
    const alias = scope.aliases.get(name);
    return alias && depth <= MAX_ALIASES ? this.#aliased(facts, alias, depth + 1) : null;
  }

  #aliased({file}: FileFacts, alias: TSImportEqualsDeclaration, depth: number): Resolution | null {
    const {moduleReference, importKind} = alias;
    const found =
      moduleReference.type === 'TSExternalModuleReference'
        ? this.imported(moduleReference.expression.value, null, file.path, depth)
        : this.resolve(file, moduleReference, 'namespace', depth);
    return markTypeOnly(found, importKind === 'type');
  }

  #global([name, ...members]: readonly string[], depth: number): Resolution | null {
    if (name === undefined || name === 'undefined') return null;
    // The parts of a global namespace can be in several files.
    const targets = members.length > 0 ? this.#globals.findAll(name) : [this.#globals.find(name)];
    for (const target of targets) {
      const found = target && this.within({target, typeOnly: false}, members, depth);
      if (found) return found;
    }
    return null;
  }
}

function markTypeOnly(found: Resolution | null, typeOnly: boolean): Resolution | null {
  return found && typeOnly ? {target: found.target, typeOnly} : found;
}
