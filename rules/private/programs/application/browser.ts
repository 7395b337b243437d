/** Bundles an application for the browser, in one locale. It builds again faster than the first time. */
import path from 'node:path';
import {isDeepStrictEqual} from 'node:util';
import {type BuildContext, context, type Metafile, type Plugin} from 'esbuild';
import {
  loadingScripts,
  remembering,
  type ScriptStep,
} from '../../../../compiler/7-programs/application/esbuild-scripts.ts';
import {
  bundlingWorkers,
  importingWorkers,
} from '../../../../compiler/7-programs/application/workers.ts';
import {writeEntry, writeStylesEntry} from '../bundling.ts';
import {firstParty} from '../esbuild.ts';
import {loadingSheets} from '../sheets.ts';
import type {Application} from './application.ts';
import {
  type BuildState,
  type Bundled,
  bundled,
  type MemoryOptions,
  optionsOf,
  polyfillStatements,
  stepsOf,
} from './bundle.ts';
import {DEFAULT_LOCALE} from './locales.ts';
import type {PageFiles} from './page.ts';
import {Prebundler} from './prebundle.ts';
import type {Locale} from './translations.ts';

export interface BrowserBundle extends Bundled {
  readonly page: PageFiles;
  readonly ofWorkers: readonly Metafile[];
}

/** The dev server's page has this, through which components hear of their updates. */
const HOT_BANNER = 'import.meta.hot = globalThis.__trellisHot;';

export class BrowserBundler {
  readonly #application: Application;
  readonly #locale: Locale;
  readonly #options: MemoryOptions;
  readonly #steps: readonly ScriptStep[];
  /** What the bundles of workers refer to. */
  readonly #ofWorkers = new Map<string, Uint8Array>();
  readonly #workers = new Map<string, Metafile>();
  #prebundler: Prebundler | undefined;
  #context: BuildContext<MemoryOptions> | undefined;
  #state: BuildState;

  constructor(application: Application, locale: Locale, state: BuildState) {
    this.#application = application;
    this.#locale = locale;
    this.#state = state;
    this.#options = optionsOf(application, 'browser');
    this.#steps = [...stepsOf(application, locale, () => this.#state), importingWorkers].map(
      remembering,
    );
    if (application.production) return;
    const plugins = [loadingSheets(application), loadingScripts(this.#steps)];
    this.#prebundler = new Prebundler(application.root, {...this.#options, plugins});
  }

  async bundle(state: BuildState): Promise<BrowserBundle> {
    const {root, entry, production, hot} = this.#application;
    // The context resolves imports by the manifests that it was made with.
    if (!isDeepStrictEqual(state.modules.manifests, this.#state.modules.manifests))
      await this.dispose();
    this.#state = state;
    this.#ofWorkers.clear();
    this.#workers.clear();
    const entries = {...this.#writeEntries(), main: entry};
    this.#context ??= await context<MemoryOptions>({
      ...this.#options,
      ...(production && {entryNames: '[name]-[hash]'}),
      ...(hot && {banner: {js: HOT_BANNER}}),
      entryPoints: Object.entries(entries).map(([name, place]) => ({in: `./${place}`, out: name})),
      plugins: [this.#bundlingWorkers(), ...this.#plugins(this.#prebundler?.plugin)],
    });
    const {files, metafile} = await bundled(root, this.#context.rebuild(), state.log);
    const packages = await this.#prebundler?.bundle(state.log);
    if (packages === null) {
      // Bundled whole, it either works or has its errors reported at the imports that cause them.
      await this.dispose();
      this.#prebundler = undefined;
      return this.bundle(state);
    }
    for (const [name, bytes] of [...this.#ofWorkers, ...(packages?.files ?? [])])
      files.set(name, bytes);
    const {outputs} = metafile;
    const filesOf = (place: string | undefined): string[] =>
      Object.keys(outputs).filter((name) => place && outputs[name].entryPoint === place);
    const scripts = [...filesOf(entries.polyfills), ...filesOf(entry)];
    const {id, translations} = this.#locale;
    const page = {
      locale: id === DEFAULT_LOCALE && !translations ? null : id,
      scripts,
      preloads: scripts.flatMap((name) =>
        outputs[name].imports.flatMap((each) =>
          each.kind === 'import-statement' && !each.external ? [each.path] : [],
        ),
      ),
      styles: [
        ...filesOf(entries.styles),
        ...[...(packages?.files.keys() ?? [])].filter((name) => name.endsWith('.css')),
        ...scripts.flatMap((name) => outputs[name].cssBundle ?? []),
      ],
    };
    return {
      files,
      metafile,
      ofWorkers: [...this.#workers].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, each]) => each),
      page,
    };
  }

  async dispose(): Promise<void> {
    await this.#context?.dispose();
    this.#context = undefined;
  }

  #writeEntries(): {polyfills?: string; styles?: string} {
    const application = this.#application;
    const polyfills = polyfillStatements(application, this.#locale, application.polyfills);
    const styles = writeStylesEntry(application);
    return {
      ...(polyfills.length > 0 && {polyfills: writeEntry(application, 'polyfills.js', polyfills)}),
      ...(styles && {styles}),
    };
  }

  #plugins(packages?: Plugin): Plugin[] {
    return [
      loadingSheets(this.#application),
      firstParty(this.#application.root, this.#state.modules),
      ...(packages ? [packages] : []),
      loadingScripts(this.#steps),
    ];
  }

  #bundlingWorkers(): Plugin {
    return bundlingWorkers({
      plugins: () => this.#plugins(),
      isServed: (url) => this.#state.assets.has(path.posix.normalize(url)),
      note: (entry, metafile) => this.#workers.set(entry, metafile),
      emit: (file) =>
        this.#ofWorkers.set(path.relative(this.#application.root, file.path), file.contents),
    });
  }
}
