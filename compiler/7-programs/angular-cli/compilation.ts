/** The object that the CLI's builders call in the place of ngc's. It lives on their thread. */
import {normalize} from 'node:path';
import {refuse} from './announce.ts';
import {
  amendOptions,
  cacheFolderOf,
  type AmendedOptions,
  type OptionAmendments,
} from './options.ts';
import type {ServedPages} from './pages.ts';
import type {BuilderCalls, BuilderResult, BundlerMessages} from './protocol.ts';
import type {LoadPrivate} from './seam.ts';
import {fieldOf} from './shapes.ts';
import {BuilderStyles, type StyleBundler} from './styles.ts';
import {CompilerThread} from './thread.ts';

/** What a builder offers for one build. */
interface BuilderHost extends StyleBundler {
  readonly fileReplacements?: Readonly<Record<string, string>>;
  readonly modifiedFiles?: ReadonlySet<string>;
  processWebWorker(url: string, containingFile: string): string;
}

/** The bit of the CLI's `DiagnosticModes` that `NG_BUILD_TYPE_CHECK=0` clears. */
const SEMANTIC = 4;

export class TrellisCompilation {
  readonly #load: LoadPrivate;
  readonly #pages: ServedPages;
  readonly #hasServer: boolean;
  readonly #externalStyles = new Set<string>();
  #thread: CompilerThread | undefined;
  #calls: BuilderCalls | undefined;
  #amended: AmendedOptions | undefined;
  /** Those with which the builder last asked for diagnostics. */
  #modes = SEMANTIC;
  #files: BuilderResult['files'] = [];

  constructor(load: LoadPrivate, pages: ServedPages, hasServer: boolean) {
    this.#load = load;
    this.#pages = pages;
    this.#hasServer = hasServer;
  }

  async initialize(
    tsconfig: string,
    host: BuilderHost,
    amendments?: OptionAmendments,
    kind: string = 'application',
  ): Promise<object> {
    const isKnown =
      typeof tsconfig === 'string' &&
      typeof host?.transformStylesheet === 'function' &&
      typeof host.processWebWorker === 'function' &&
      (kind === 'application' || kind === 'library');
    if (!isKnown) refuse('This release of @angular/build calls its compiler in an unknown way.');
    const isLibrary = kind === 'library';
    this.#pages.startBuild();
    const styles = new BuilderStyles(host);
    this.#calls = {
      configure: (written) => {
        this.#amended = amendOptions(written, amendments, {load: this.#load, tsconfig, isLibrary});
        return this.#amended.configuration;
      },
      transformStyle: (style) =>
        styles.transform(style, this.#amended?.merged.externalRuntimeStyles === true),
      workerUrl: ({url, fromPath}) => host.processWebWorker(url, fromPath),
    };
    const entryPoints = fieldOf(amendments, 'rootFiles');
    const basePath = fieldOf(amendments, 'basePath');
    const {files, referencedFiles, templateUpdates, isTemplateEdit} = await this.#started().run(
      (compiler) =>
        compiler.build({
          tsconfig,
          isLibrary,
          cache: cacheFolderOf(amendments, {load: this.#load, tsconfig, isLibrary}),
          serverRoot: this.#hasServer && !isLibrary ? String(basePath ?? `${tsconfig}/..`) : null,
          entryPoints: Array.isArray(entryPoints) ? entryPoints : [],
          replacements: host.fileReplacements ?? {},
          modified: [...(host.modifiedFiles ?? [])],
        }),
    );
    this.#files = files;
    if (
      isTemplateEdit &&
      !styles.hasNews &&
      templateUpdates &&
      this.#pages.canTake(templateUpdates)
    ) {
      const {errors} = await this.diagnoseFiles(this.#modes);
      if (errors.length === 0) this.#pages.sendAhead(templateUpdates);
    }
    for (const file of styles.external.keys()) this.#externalStyles.add(file);
    return {
      compilerOptions: this.#amended?.merged ?? {},
      warnings: this.#amended?.warnings,
      // The CLI replaces an external style without a build of the scripts.
      referencedFiles: referencedFiles.filter((path) => !this.#externalStyles.has(normalize(path))),
      externalStylesheets: styles.external,
      templateUpdates,
    };
  }

  emitAffectedFiles(): BuilderResult['files'] {
    return this.#files;
  }

  diagnoseFiles(modes: number = SEMANTIC): Promise<BundlerMessages> {
    this.#modes = modes;
    return this.#started().run((compiler) => compiler.diagnose((modes & SEMANTIC) !== 0));
  }

  /** The same paths come with the next `initialize`. */
  async update(): Promise<void> {}

  async close(): Promise<void> {
    const thread = this.#thread;
    this.#thread = undefined;
    await thread?.close();
  }

  #started(): CompilerThread {
    const calls = (): BuilderCalls => {
      if (!this.#calls) throw new Error('The compilation has not been initialised.');
      return this.#calls;
    };
    if (!this.#thread?.isAlive) {
      this.#thread = new CompilerThread({
        configure: (written) => calls().configure(written),
        transformStyle: (style) => calls().transformStyle(style),
        workerUrl: (worker) => calls().workerUrl(worker),
      });
    }
    return this.#thread;
  }
}
