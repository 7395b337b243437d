/**
 * Whose types can reach whose. A file passes on only what its declarations name, and a file that
 * re-exports passes on each name by itself, so that a barrel does not tie its users together.
 */
import {digestOf} from '../../1-foundations/text/digest.ts';
import {closureDigests, type Dependent} from './closures.ts';
import {ALL_NAMES, type ModuleUses, type PassedExport, type TypeSurface} from './surface.ts';

/** Its modules are paths. */
export interface RankedSurface {
  readonly surface: TypeSurface;
  /** Its name and its place among the files, which types are printed and ordered by. */
  readonly identity: string;
}

/** Digests of all the surfaces that can be seen from a file's own code, and through its exports. */
export interface Reach {
  readonly inside: string;
  readonly outside: string;
}

/** In place of a path, it stands for all the files together. */
export const EVERY_FILE = '*';

export function reachOf(files: ReadonlyMap<string, RankedSurface>): Map<string, Reach> {
  const graph = new TypeGraph(files);
  const digests = closureDigests([
    graph.everything,
    ...[...graph.modules.values()].map(({code}) => code),
  ]);
  const reach = (inside: Dependent, outside: Dependent): Reach => ({
    inside: digests.get(inside) ?? '',
    outside: digests.get(outside) ?? '',
  });
  const reaches = new Map([[EVERY_FILE, reach(graph.everything, graph.everything)]]);
  for (const [path, {code, exports}] of graph.modules) reaches.set(path, reach(code, exports));
  return reaches;
}

interface Module extends RankedSurface {
  readonly declarations: Dependent;
  readonly exports: Dependent;
  readonly code: Dependent;
  readonly byName: Map<string, Dependent>;
  stars?: Stars;
}

/** All that lies behind a file's `export *`, however indirectly. */
interface Stars {
  readonly text: string;
  readonly providers: ReadonlyMap<string, readonly Module[]>;
  /** Those that may provide any name. */
  readonly unknown: readonly Dependent[];
}

class TypeGraph {
  readonly modules = new Map<string, Module>();
  readonly everything: Dependent = {
    digest: '',
    edges: () => [...this.modules.values()].map(({exports}) => exports),
  };

  constructor(files: ReadonlyMap<string, RankedSurface>) {
    for (const [path, {surface, identity}] of files) {
      const {digest, shown, used, passed} = surface;
      const declarations: Dependent = {
        digest: `${identity} ${digest}`,
        edges: () => (used ? this.#targets(shown) : [this.everything]),
      };
      const exports = this.#passing(declarations, passed);
      const code: Dependent = {
        digest: '',
        edges: () => [declarations, ...(used ? this.#targets(used) : [])],
      };
      this.modules.set(path, {surface, identity, declarations, exports, code, byName: new Map()});
    }
  }

  #passing(declarations: Dependent, passed: readonly PassedExport[]): Dependent {
    if (passed.length === 0) return declarations;
    return {
      digest: `${declarations.digest} ${passed.map(({text}) => text)}`,
      edges: () => [declarations, ...passed.flatMap(({uses}) => this.#targets(uses))],
    };
  }

  #targets(uses: ModuleUses): Dependent[] {
    const targets = new Set<Dependent>();
    for (const [path, names] of uses) {
      // Of a project that is referred to, TypeScript loads the typings in place of the source.
      const module = this.modules.get(path);
      for (const name of names)
        targets.add(module ? this.#exportOf(module, name) : this.everything);
    }
    return [...targets];
  }

  #exportOf(module: Module, name: string): Dependent {
    let found = module.byName.get(name);
    if (!found) module.byName.set(name, (found = this.#find(module, name)));
    return found;
  }

  #find(module: Module, name: string): Dependent {
    const {surface, declarations, exports} = module;
    if (name === ALL_NAMES || !surface.own) return exports;
    const passed = surface.passed.filter(({exported}) => exported === name);
    if (passed.length > 0) return this.#passing(declarations, passed);
    if (surface.own.includes(name)) return declarations;
    const {text, providers, unknown} = (module.stars ??= this.#starsOf(module));
    const found = name === 'default' ? undefined : providers.get(name);
    // The error about a name that is missing says what there is instead.
    if (!found) return exports;
    return {
      digest: `${name} ${text}`,
      edges: () => [...found.map((each) => this.#exportOf(each, name)), ...unknown],
    };
  }

  #starsOf(start: Module): Stars {
    const providers = new Map<string, Module[]>();
    const unknown: Dependent[] = [];
    const texts: string[] = [];
    const visited = new Set([start]);
    for (const module of visited) {
      const {own, passed} = module.surface;
      if (!own) unknown.push(module.exports);
      for (const name of [...(own ?? []), ...passed.map(({exported}) => exported)]) {
        if (name !== ALL_NAMES) providers.set(name, [...(providers.get(name) ?? []), module]);
      }
      for (const {exported, uses, text} of passed) {
        if (exported !== ALL_NAMES) continue;
        texts.push(`${module.identity} ${text}`);
        for (const path of uses.keys()) {
          const next = this.modules.get(path);
          if (next) visited.add(next);
          else unknown.push(this.everything);
        }
      }
    }
    return {text: digestOf(texts.join('\n')), providers, unknown};
  }
}
