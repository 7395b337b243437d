/** One of the CLI's builds, kept warm, as a caller of the public API. It lives on the compiler's thread. */
import {isDeepStrictEqual} from 'node:util';
import {
  directoryOf,
  isDeclarationPath,
  relativePath,
  resolvePath,
} from '../../1-foundations/text/paths.ts';
import {
  createCompilation,
  type Compilation,
  type Diagnostic,
  type Host,
  type ProjectConfiguration,
  type StyleRequest,
  type WorkerRequest,
} from '../api/index.ts';
import {KeptAnswers} from './answers.ts';
import {Deliveries, isTemplate} from './deliveries.ts';
import {messagesOf} from './messages.ts';
import type {BuilderCalls, BuilderRequest, BuilderResult, BundlerMessages} from './protocol.ts';
import {Replacements} from './replacements.ts';

type Remote<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (request: infer Request) => infer Answer
    ? (request: Request) => Promise<Awaited<Answer>>
    : never;
};

interface Started {
  readonly compilation: Compilation;
  readonly replacements: Replacements;
}

export class BuilderProject {
  readonly #builder: Remote<BuilderCalls>;
  readonly #styles: KeptAnswers<StyleRequest>;
  readonly #workers: KeptAnswers<WorkerRequest>;
  readonly #deliveries = new Deliveries();
  #started: Started | undefined;
  #entryPoints: readonly string[] = [];
  /** Whether the tsconfig's own files are compiled beside the entry points. */
  #needsAllFiles = false;
  /** The CLI is asked once in a build, since it repeats its warnings each time. */
  #configured: {written: ProjectConfiguration; amended: ProjectConfiguration} | undefined;
  #diagnostics: readonly Diagnostic[] = [];
  /** Whether the last build was checked, and had no errors. */
  #isSound = false;

  constructor(builder: Remote<BuilderCalls>) {
    this.#builder = builder;
    this.#styles = new KeptAnswers(
      (style) => builder.transformStyle(style),
      ({path, owner}) => [path, owner.path],
      ({text}, css) => css === '' && text.trim() !== '',
    );
    this.#workers = new KeptAnswers(
      (worker) => builder.workerUrl(worker),
      ({fromPath, path}) => [fromPath, path],
      ({url}, bundled) => bundled === url,
    );
  }

  async build(request: BuilderRequest): Promise<BuilderResult> {
    const {compilation, replacements} = (this.#started ??= this.#start(request));
    const modified = request.modified.map((path) => resolvePath(path));
    const forgotten = [this.#styles, this.#workers].flatMap((each) =>
      each.forget(new Set(modified)),
    );
    // The CLI watches no directories and no absent files, so any other build looks at all again.
    const isTemplateEdit = this.#isSound && modified.length > 0 && modified.every(isTemplate);
    if (isTemplateEdit) compilation.update([...modified, ...forgotten]);
    this.#isSound = false;
    this.#configured = undefined;
    this.#entryPoints = request.entryPoints.map((path) => resolvePath(path));
    // A test need not import the NgModule that declares its component.
    if (this.#entryPoints.length > 0 && !request.isLibrary && !this.#needsAllFiles) {
      const components = await compilation.describeComponents();
      this.#needsAllFiles = components.some(({standalone, scope}) => !standalone && !scope);
    }

    // Types are checked afterwards, while the CLI bundles.
    const {diagnostics, outputs} = await compilation.emit({check: false});
    this.#diagnostics = diagnostics;
    const read = compilation.watchedFiles().map((path) => replacements.pathOnDisk(path));
    const inputs = [...read, ...replacements.standIns];
    return {
      files: request.isLibrary
        ? outputs.map(({path, text}) => ({filename: path, contents: text}))
        : this.#deliveries.changedScripts(outputs, inputs),
      referencedFiles: inputs,
      templateUpdates: this.#deliveries.templateUpdates(outputs, modified, inputs),
      isTemplateEdit,
    };
  }

  async diagnose(checksTypes: boolean): Promise<BundlerMessages> {
    if (!this.#started) throw new Error('There has been no build.');
    const {compilation, replacements} = this.#started;
    let all = this.#diagnostics;
    if (checksTypes) {
      // The errors must be those of the files as they were compiled.
      compilation.update([]);
      const checked = await compilation.diagnostics({allErrors: true});
      const reported = new Set(checked.map(({formatted}) => formatted));
      // Some errors arise only in writing the output.
      all = [...checked, ...all.filter(({formatted}) => !reported.has(formatted))];
    }
    const messages = messagesOf(all, (path) => replacements.pathOnDisk(path));
    this.#isSound = messages.errors.length === 0;
    return messages;
  }

  async close(): Promise<void> {
    await this.#started?.compilation.close();
  }

  #start({
    tsconfig,
    cache,
    isLibrary,
    serverRoot,
    replacements: replaced,
  }: BuilderRequest): Started {
    const replacements = new Replacements(replaced);
    const host: Host = {
      fileSystem: replacements.fileSystem,
      configure: async (written) => {
        const amended = await this.#amend(written);
        return {...amended, rootFiles: replacements.rootsFor(this.#rootsOf(amended.rootFiles))};
      },
      // The CLI looks beside the source alone, even for a URL that starts with a slash.
      resolveResource: (url, fromPath) => resolvePath(directoryOf(fromPath), `./${url}`),
      transformStyle: (style) => this.#styles.answer(style),
      ...(!isLibrary && {workerUrl: (worker) => this.#workers.answer(worker)}),
      ...(serverRoot && {routeEntryName: (path) => relativePath(resolvePath(serverRoot), path)}),
    };
    return {compilation: createCompilation({project: tsconfig, host, cache}), replacements};
  }

  async #amend(written: ProjectConfiguration): Promise<ProjectConfiguration> {
    if (!this.#configured || !isDeepStrictEqual(this.#configured.written, written)) {
      this.#configured = {written, amended: await this.#builder.configure(written)};
    }
    return this.#configured.amended;
  }

  /** Nothing imports the declaration files that a tsconfig names, so they always stay. */
  #rootsOf(listed: readonly string[]): readonly string[] {
    if (this.#entryPoints.length === 0) return listed;
    const kept = this.#needsAllFiles ? listed : listed.filter(isDeclarationPath);
    return [...new Set([...this.#entryPoints, ...kept])];
  }
}
