/** An Angular project as a bundler sees it: JavaScript for each source, or what went wrong. */
import fs from 'node:fs';
import {posix} from 'node:path';
import {type Compilation, createCompilation, type OutputFile} from '../api/index.ts';
import {forScriptsInMemory} from '../../6-driver/in-memory.ts';
import type {CompilationHost} from '../../6-driver/types.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {isInside, isTypeScript, resolvePath} from '../../1-foundations/text/paths.ts';
import {type Problem, problemIn} from '../application/problems.ts';
import type {Script} from '../application/script.ts';
import type {PluginOptions} from './options.ts';
import {hasAngularClasses, hasHiddenGlobImport} from './sources.ts';
import {CompiledStyles, type StyleTools} from './styles.ts';

export interface PluginBuild {
  /** By the path of the source. Empty when there are errors. */
  readonly modules: ReadonlyMap<string, Script>;
  readonly outputs: readonly OutputFile[];
  /** The files that styles refer to, by name. */
  readonly media: ReadonlyMap<string, Uint8Array>;
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** Files and directories, present or not, outside of packages. */
  readonly watchedPaths: ReadonlySet<string>;
}

export interface ProjectUse {
  /** The names of the tsconfigs to try before `tsconfig.json`, if the options name none. */
  readonly tsconfigs: readonly string[];
  /** Compiles for hot replacement. */
  readonly hot: boolean;
  readonly workerUrl?: CompilationHost['workerUrl'];
}

export class PluginProject {
  readonly #root: string;
  readonly #tsconfig: string;
  readonly #compilation: Compilation;
  readonly #styles: CompiledStyles;
  readonly #check: boolean;
  #current: Promise<PluginBuild> | undefined;
  #latest: Promise<unknown> = Promise.resolve();

  constructor(root: string, options: PluginOptions, tools: StyleTools, use: ProjectUse) {
    this.#root = DISK.realPath(root);
    const usual = use.tsconfigs.find((name) => fs.existsSync(resolvePath(root, name)));
    this.#tsconfig = options.project ?? usual ?? 'tsconfig.json';
    this.#check = options.check ?? true;
    this.#styles = new CompiledStyles(tools, options.inlineStyleLanguage);
    const host: CompilationHost = {
      transformStyle: (request) => this.#styles.transform(request),
      ...(use.workerUrl && {workerUrl: use.workerUrl}),
      amendOptions: forScriptsInMemory,
    };
    this.#compilation = createCompilation({
      cwd: this.#root,
      project: this.#tsconfig,
      ...(use.hot && {angularCompilerOptions: {_enableHmr: true}}),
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
    if (!hasAngularClasses(path)) return null;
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
    const styles = await this.#styles.endBuild();
    const errors = [
      ...styles.errors,
      ...diagnostics.filter(({severity}) => severity === 'error'),
      ...outputs
        .filter(hasHiddenGlobImport)
        .map(({sourcePath}) => problemIn(sourcePath, GLOB_IMPORT)),
      ...[...new Set(outputs.map(({sourcePath}) => sourcePath))]
        .filter((path) => !isTypeScript(path) && hasAngularClasses(path))
        .map((path) => problemIn(path, IN_JAVASCRIPT)),
    ];
    // Any new file in a directory above the root would start a build.
    const isOwn = (path: string): boolean =>
      !path.split('/').includes('node_modules') &&
      (path === this.#root || !isInside(path, this.#root));
    return {
      modules: errors.length > 0 ? new Map() : modulesOf(outputs),
      outputs,
      media: styles.media,
      errors,
      warnings: diagnostics.filter(({severity}) => severity === 'warning'),
      watchedPaths: new Set(this.#compilation.watchedPaths().filter(isOwn)),
    };
  }
}

const GLOB_IMPORT =
  "An import() with a computed path cannot be bundled under 'allowImportingTsExtensions' or 'rewriteRelativeImportExtensions'. Write out each path, or turn these off.";

const IN_JAVASCRIPT =
  'This file has Angular classes, and the bundler would get it uncompiled. Make it a TypeScript file.';

function modulesOf(outputs: readonly OutputFile[]): Map<string, Script> {
  const byPath = new Map(outputs.map((output) => [output.path, output]));
  const modules = new Map<string, Script>();
  for (const {path, text, sourcePath} of outputs) {
    if (!/\.[cm]?jsx?$/.test(path)) continue;
    const map = byPath.get(`${path}.map`);
    const module: Script = {
      text: text.replace(/\/\/# sourceMappingURL=.*\s*$/, ''),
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
