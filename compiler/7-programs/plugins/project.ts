/** An Angular project as a bundler sees it: JavaScript for each source, or what went wrong. */
import fs from 'node:fs';
import {posix} from 'node:path';
import {type Compilation, createCompilation, type OutputFile} from '../api/index.ts';
import {forScriptsInMemory} from '../../6-driver/in-memory.ts';
import type {CompilationHost} from '../../6-driver/types.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {resolvePath} from '../../1-foundations/text/paths.ts';
import type {PluginOptions} from './options.ts';
import {type Problem, problemIn} from '../application/problems.ts';
import {readIfText} from '../application/read.ts';
import {type Preprocessor, Styles} from './styles.ts';

export interface CompiledModule {
  readonly code: string;
  /** As JSON. Its sources are relative to the directory of the module's source. */
  readonly map: string | null;
}

export interface PluginBuild {
  /** By the path of the source. Empty when there are errors. */
  readonly modules: ReadonlyMap<string, CompiledModule>;
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** Files and directories, present or not. */
  readonly watchedPaths: ReadonlySet<string>;
}

export class PluginProject {
  readonly #tsconfig: string;
  readonly #compilation: Compilation;
  readonly #styles: Styles;
  readonly #check: boolean;
  #current: Promise<PluginBuild> | undefined;
  #latest: Promise<unknown> = Promise.resolve();

  constructor(root: string, options: PluginOptions, preprocessor: Preprocessor) {
    const hasAppConfig = fs.existsSync(resolvePath(root, 'tsconfig.app.json'));
    this.#tsconfig = options.project ?? (hasAppConfig ? 'tsconfig.app.json' : 'tsconfig.json');
    this.#check = options.check ?? true;
    this.#styles = new Styles(preprocessor);
    const host: CompilationHost = {
      loadResource: (path) => this.#styles.load(path),
      amendOptions: forScriptsInMemory,
    };
    this.#compilation = createCompilation({
      cwd: DISK.realPath(root),
      project: this.#tsconfig,
      host,
    });
  }

  /** The build that all callers share until `invalidate`. */
  current(): Promise<PluginBuild> {
    if (!this.#current) {
      const build = this.#latest.then(() => this.#build());
      this.#current = build;
      this.#latest = build.catch(() => this.invalidate());
    }
    return this.#current;
  }

  invalidate(): void {
    this.#current = undefined;
  }

  /** A bundler would strip the types of such a file, and leave classes that cannot run. */
  problemOutside(path: string): Problem | null {
    const text = readIfText(path) ?? '';
    const decorated =
      /^[^\n/*'"`]*@(?:\w+\.)?(?:Component|Directive|Pipe|Injectable|Service|NgModule)\(/m;
    if (!text.includes('@angular/core') || !decorated.test(text)) return null;
    return problemIn(
      path,
      `This file has Angular classes but is not part of ${this.#tsconfig}. Add it to 'files' or 'include' there.`,
    );
  }

  async close(): Promise<void> {
    await this.#latest;
    await this.#compilation.close();
  }

  async #build(): Promise<PluginBuild> {
    const {diagnostics, outputs} = await this.#compilation.emit({check: this.#check});
    const errors = [
      ...this.#styles.takeFailures().map(([path, message]) => problemIn(path, message)),
      ...diagnostics.filter(({severity}) => severity === 'error'),
      ...outputs.flatMap(hiddenGlobImport),
    ];
    return {
      modules: errors.length > 0 ? new Map() : modulesOf(outputs),
      errors,
      warnings: diagnostics.filter(({severity}) => severity === 'warning'),
      watchedPaths: new Set([...this.#compilation.watchedPaths(), ...this.#styles.watchedPaths]),
    };
  }
}

/** To rewrite extensions, TypeScript wraps ``import(`./${name}.ts`)`` in a call that no bundler follows. */
function hiddenGlobImport({text, sourcePath}: OutputFile): Problem[] {
  if (!/__rewriteRelativeImportExtension\w*\(`\.\.?\//.test(text)) return [];
  const message =
    "An import() with a computed path cannot be bundled under 'allowImportingTsExtensions' or 'rewriteRelativeImportExtensions'. Write out each path, or turn these off.";
  return [problemIn(sourcePath, message)];
}

function modulesOf(outputs: readonly OutputFile[]): Map<string, CompiledModule> {
  const byPath = new Map(outputs.map((output) => [output.path, output]));
  const modules = new Map<string, CompiledModule>();
  for (const {path, text, sourcePath} of outputs) {
    if (!/\.[cm]?jsx?$/.test(path)) continue;
    const map = byPath.get(`${path}.map`);
    const module: CompiledModule = {
      code: text.replace(/\/\/# sourceMappingURL=.*\s*$/, ''),
      get map() {
        return map ? besideSource(map) : null;
      },
    };
    // Bundlers follow symbolic links unless told not to.
    modules.set(sourcePath, module).set(DISK.realPath(sourcePath), module);
  }
  return modules;
}

/** The map was made for a file in `outDir`, and the bundler takes the code for the source's. */
function besideSource({path, text, sourcePath}: OutputFile): string {
  const map: {sources: string[]} = JSON.parse(text);
  const sources = map.sources.map((source) =>
    posix.relative(posix.dirname(sourcePath), posix.join(posix.dirname(path), source)),
  );
  return JSON.stringify({...map, sources});
}
