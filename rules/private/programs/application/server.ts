/** The server's side of an application: its bundles under `server/`, and the prerendered pages. */
import {hash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {build, type BuildOptions, type Metafile} from 'esbuild';
import {quote} from '../../../../compiler/1-foundations/javascript/escape.ts';
import {loadingScripts} from '../../../../compiler/7-programs/application/esbuild-scripts.ts';
import {inPackage} from '../../../../compiler/7-programs/application/styles/resolve.ts';
import {BuildError, writeFile} from '../action.ts';
import {specifierOf, writeEntry} from '../bundling.ts';
import {firstParty} from '../esbuild.ts';
import {loadingSheets} from '../sheets.ts';
import {stagedFiles} from '../stage.ts';
import type {Application} from './application.ts';
import {type BuildState, bundled, optionsOf, polyfillStatements, stepsOf} from './bundle.ts';
import {baseHrefOf, forClientRendering, forServerRendering, redirectingPage} from './page.ts';
import {prerender} from './prerender.ts';
import type {Locale} from './translations.ts';

/** Bundled CommonJS packages still require Node's modules. */
const REQUIRE = `import {createRequire as ɵcreateRequire} from 'node:module';
globalThis.require ??= ɵcreateRequire(import.meta.url);`;

/** `isMainModule` of `@angular/ssr` compares paths, and `bazel-bin` is a link. */
const REAL_MAIN = `import {existsSync, realpathSync} from 'node:fs';
const [, main = ''] = process.argv;
if (existsSync(main) && realpathSync(main) === import.meta.filename) process.argv[1] = import.meta.filename;`;

/** What the engines of `@angular/ssr`, and prerendering, take from the application's own copy of it. */
const OF_ENGINE =
  'ɵsetAngularAppManifest, ɵgetOrCreateAngularServerApp, ɵextractRoutesAndCreateRouteTree';

export class ServerBuild {
  readonly #application: Application;
  readonly #out: string;
  readonly #routes: readonly string[];
  readonly #state: BuildState;
  /** Whether `@angular/ssr` is in `deps`. */
  readonly #hasEngine: boolean;
  readonly #metafiles: Metafile[] = [];
  readonly #locales: {readonly locale: Locale; readonly folder: string; readonly base: string}[] =
    [];

  constructor(application: Application, out: string, routes: readonly string[], state: BuildState) {
    this.#application = application;
    this.#out = path.resolve(out);
    this.#routes = routes;
    this.#state = state;
    this.#hasEngine = this.#inPackage('@angular/ssr/package.json') !== undefined;
    if (!this.#inPackage('@angular/platform-server/package.json')) {
      throw new BuildError('Rendering on a server needs @angular/platform-server in deps.');
    }
  }

  /** The browser's files for the locale are written already. `page` has its scripts and styles. */
  async addLocale(locale: Locale, folder: string, page: string): Promise<void> {
    const application = this.#application;
    const [browser, server] = ['browser', 'server'].map((side) =>
      path.join(this.#out, side, folder),
    );
    const base = baseHrefOf(page);
    this.#locales.push({locale, folder, base});
    const main = quote(specifierOf(application, application.server ?? ''));
    await this.#bundle(locale, server, {
      entryPoints: {
        'polyfills.server': this.#writePolyfills(locale),
        'application.server': `./${writeEntry(application, 'application.server.js', [
          `export * from ${main};`,
          `export {default} from ${main};`,
          `export {renderApplication as ɵrenderApplication} from '@angular/platform-server';`,
          ...(this.#hasEngine ? [`export {${OF_ENGINE}} from '@angular/ssr';`] : []),
        ])}`,
      },
    });

    const contract = this.#inPackage('@angular/core/event-dispatch-contract.min.js');
    const pages = new Map([
      [
        'index.server.html',
        forServerRendering(page, contract && fs.readFileSync(contract, 'utf8')),
      ],
      ['index.csr.html', forClientRendering(page)],
    ]);
    const write = (routes?: unknown): void => {
      for (const [name, text] of pages)
        writeFile(path.join(name === 'index.server.html' ? server : browser, name), text);
      const manifest = {baseHref: base, locale: folder || undefined, routes};
      writeFile(
        path.join(server, 'main.server.mjs'),
        this.#mainModule(manifest, pages, path.relative(server, browser)),
      );
    };
    write();
    const rendered = await prerender(
      {server, browser, base, routes: this.#routes},
      this.#state.log,
    );
    if (rendered.appShell) pages.set('index.csr.html', rendered.appShell);
    if (!application.ssr && rendered.onDemand.length > 0) {
      throw new BuildError(
        `The route ${rendered.onDemand[0]} is rendered for each request, so the application needs 'ssr'.`,
      );
    }
    const redirects = application.ssr
      ? []
      : rendered.redirects.map(([route, to]) => [route, redirectingPage(to)]);
    for (const [route, text] of [...rendered.pages, ...redirects]) {
      const name = path.posix.join('/', route, 'index.html').slice(1);
      if (fs.existsSync(path.join(browser, name)))
        throw new BuildError(`The route ${route} would replace the asset ${name}.`);
      pages.set(name, text);
    }
    if (!application.ssr && !pages.has('index.html'))
      pages.set('index.html', forClientRendering(page));
    write(rendered.routes);
  }

  /** Bundles the server itself, if there is one. Returns what went into all of the bundles. */
  async finish(): Promise<Metafile[]> {
    const application = this.#application;
    if (!application.ssr) return this.#metafiles;
    const [{locale, folder, base}] = this.#locales;
    const manifest = {
      basePath: path.posix.join(base, folder && '..').replace(/(?<=.)\/$/, ''),
      allowedHosts: [],
      supportedLocales: Object.fromEntries(
        this.#locales.map((each) => [each.locale.id, each.folder]),
      ),
    };
    const engine = writeEntry(application, 'engine.js', [
      `import {ɵsetAngularAppEngineManifest} from '@angular/ssr';`,
      REAL_MAIN,
      `const manifest = ${JSON.stringify(manifest)};`,
      `const load = (folder) => () => import(new URL(\`./\${folder && folder + '/'}main.server.mjs\`, import.meta.url).href);`,
      `const entryPoints = Object.fromEntries(Object.values(manifest.supportedLocales).map((folder) => [folder, load(folder)]));`,
      `ɵsetAngularAppEngineManifest({...manifest, entryPoints});`,
    ]);
    const own = quote(specifierOf(application, application.ssr));
    const entry = writeEntry(application, 'server.js', [
      `import ${quote(specifierOf(application, this.#writePolyfills(locale)))};`,
      ...(this.#hasEngine ? [`import ${quote(specifierOf(application, engine))};`] : []),
      `import * as own from ${own};`,
      `export * from ${own};`,
      `export default Reflect.get(own, 'default');`,
    ]);
    // In one file, so that `import.meta` is that of the program which Node was given.
    await this.#bundle(locale, path.join(this.#out, 'server'), {
      entryPoints: {server: `./${entry}`},
      splitting: false,
    });
    return this.#metafiles;
  }

  #writePolyfills(locale: Locale): string {
    const {polyfills, zone} = this.#application;
    const own = [
      ...(zone ? ['zone.js/node'] : []),
      ...polyfills.filter((specifier) => specifier === '@angular/localize/init'),
      '@angular/platform-server/init',
    ];
    return `./${writeEntry(this.#application, 'polyfills.server.js', polyfillStatements(this.#application, locale, own))}`;
  }

  async #bundle(locale: Locale, directory: string, options: BuildOptions): Promise<void> {
    const [application, state] = [this.#application, this.#state];
    const building = build({
      ...optionsOf(application, 'server'),
      ...options,
      write: false,
      metafile: true,
      outExtension: {'.js': '.mjs'},
      banner: {js: REQUIRE},
      plugins: [
        loadingSheets(application),
        firstParty(application.root, state.modules),
        loadingScripts(stepsOf(application, locale, () => state)),
      ],
    });
    const {files, metafile} = await bundled(application.root, building, state.log);
    this.#metafiles.push(metafile);
    for (const [name, bytes] of files)
      if (/\.mjs(\.map)?$/.test(name)) writeFile(path.join(directory, name), bytes);
  }

  /** Not bundled, so that the polyfills surely run first, and the routes can be added later. */
  #mainModule(manifest: object, pages: ReadonlyMap<string, string>, browser: string): string {
    const assets = [...pages].map(([name, text]) => {
      const file = name === 'index.server.html' ? name : `${browser}/${name}`;
      const url = file.split('/').map(encodeURIComponent).join('/');
      return [name, {size: Buffer.byteLength(text), hash: hash('sha256', text), url}];
    });
    const forEngine = `import {readFile} from 'node:fs/promises';
import * as application from './application.server.mjs';
const assets = Object.fromEntries(${JSON.stringify(assets)});
for (const asset of Object.values(assets)) {
  asset.text = () => readFile(new URL(asset.url, import.meta.url), 'utf8');
}
application.ɵsetAngularAppManifest({
  ...${JSON.stringify(manifest)},
  assets,
  bootstrap: async () => application.default,
});
`;
    return `import './polyfills.server.mjs';
export * from './application.server.mjs';
export {default} from './application.server.mjs';
${this.#hasEngine ? forEngine : ''}`;
  }

  #inPackage(specifier: string): string | undefined {
    const {root, directory} = this.#application;
    return inPackage(specifier, path.join(root, directory), stagedFiles(root), []).findLast(
      fs.existsSync,
    );
  }
}
