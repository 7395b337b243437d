/**
 * In development, npm packages are bundled apart from the application, and again only when the set
 * of files that it imports from them changes. They share chunks, so no module exists twice.
 */
import {hash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {
  build,
  type OnResolveArgs,
  type OnResolveResult,
  type Plugin,
  type PluginBuild,
} from 'esbuild';
import {parseSync} from 'oxc-parser';
import {quote} from '../../../../compiler/1-foundations/javascript/escape.ts';
import {BuildError} from '../action.ts';
import {type Bundled, bundled, type MemoryOptions} from './bundle.ts';

/**
 * An import of another bundle runs before all of the importer's own code. That is right for a
 * `pure` module. Any other is wrapped in a function, which the importer calls at the right moment.
 */
interface PackageEntry {
  readonly place: string;
  readonly kind: 'pure' | 'module' | 'commonjs';
}

const LAZY = 'trellis-package';

function nameOf({place, kind}: PackageEntry): string {
  const readable = path.parse(place).name.replace(/[^\w-]/g, '_');
  return `npm-${readable}-${hash('sha256', `${kind} ${place}`).slice(0, 8)}`;
}

export class Prebundler {
  readonly #root: string;
  readonly #options: MemoryOptions;
  /** The packages do not change while this lives. */
  readonly #resolved = new Map<string, Promise<PackageEntry | undefined>>();
  readonly #wanted = new Map<string, PackageEntry>();
  #latest: {readonly names: string; readonly bundle: Bundled; readonly log: string[]} | undefined;

  constructor(root: string, options: MemoryOptions) {
    this.#root = root;
    this.#options = options;
  }

  /** For the application's bundler. It notes each file of a package, and imports its bundle. */
  readonly plugin: Plugin = {
    name: LAZY,
    setup: (bundler) => {
      bundler.onStart(() => this.#wanted.clear());
      bundler.onResolve({filter: /./, namespace: LAZY}, ({path: specifier}) =>
        specifier.startsWith('./')
          ? {path: specifier, external: true}
          : {path: specifier, namespace: LAZY},
      );
      bundler.onResolve({filter: /^[^./]|node_modules/, namespace: 'file'}, (request) =>
        this.#redirect(bundler, request),
      );
      bundler.onLoad({filter: /./, namespace: LAZY}, ({path: id}) => ({contents: shimOf(id)}));
    },
  };

  /** What the application's last build imports. Null if that cannot be bundled by itself. */
  async bundle(log: string[]): Promise<Bundled | null> {
    const entries = [...this.#wanted].sort(([a], [b]) => (a < b ? -1 : 1));
    const names = entries.map(([name]) => name).join();
    if (this.#latest?.names !== names) {
      const own: string[] = [];
      try {
        this.#latest = {names, bundle: await this.#build(entries, own), log: own};
      } catch (error) {
        if (error instanceof BuildError) return null;
        throw error;
      }
    }
    log.push(...this.#latest.log);
    return this.#latest.bundle;
  }

  #build(entries: readonly [string, PackageEntry][], log: string[]): Promise<Bundled> {
    const wrapping: Plugin = {
      name: LAZY,
      setup: ({onResolve, onLoad}) => {
        onResolve({filter: /^lazy:/}, (request) => ({
          path: request.path.slice('lazy:'.length),
          namespace: LAZY,
        }));
        onLoad({filter: /./, namespace: LAZY}, ({path: place}) => ({
          contents: `export default () => require(${quote(`./${place}`)});`,
          resolveDir: this.#root,
        }));
      },
    };
    const building = build({
      ...this.#options,
      entryPoints: entries.map(([out, {place, kind}]) => ({
        in: kind === 'pure' ? `./${place}` : `lazy:${place}`,
        out,
      })),
      chunkNames: 'npm-chunk-[hash]',
      plugins: [wrapping, ...(this.#options.plugins ?? [])],
    });
    return bundled(this.#root, building, log);
  }

  async #redirect(
    bundler: PluginBuild,
    request: OnResolveArgs,
  ): Promise<OnResolveResult | undefined> {
    const {path: specifier, kind, resolveDir, pluginData} = request;
    const isScript = ['import-statement', 'dynamic-import', 'require-call'].includes(kind);
    if (!isScript || pluginData === this || Object.keys(request.with).length > 0) return undefined;
    // The application's own `imports` may lead elsewhere in the next build.
    const key = JSON.stringify([specifier, resolveDir, kind]);
    const found = this.#resolved.get(key) ?? this.#resolve(bundler, request);
    if (!specifier.startsWith('#')) this.#resolved.set(key, found);
    const entry = await found;
    if (!entry) return undefined;
    const name = nameOf(entry);
    this.#wanted.set(name, entry);
    if (entry.kind === 'pure') return {path: `./${name}.js`, external: true};
    return {path: `${entry.kind}:${name}`, namespace: LAZY};
  }

  async #resolve(
    bundler: PluginBuild,
    {path: specifier, kind, importer, resolveDir}: OnResolveArgs,
  ): Promise<PackageEntry | undefined> {
    const found = await bundler.resolve(specifier, {kind, importer, resolveDir, pluginData: this});
    const place = path.relative(this.#root, found.path);
    const isPackaged = found.namespace === 'file' && place.split('/').includes('node_modules');
    if (!isPackaged || !/\.[cm]?js$/.test(place) || !fs.existsSync(found.path)) return undefined;
    if (kind === 'require-call' || !isModule(found.path)) return {place, kind: 'commonjs'};
    return {place, kind: found.sideEffects ? 'module' : 'pure'};
  }
}

const isModule = (file: string): boolean =>
  file.endsWith('.mjs') ||
  parseSync(file, fs.readFileSync(file, 'utf8'), {sourceType: 'unambiguous'}).module
    .hasModuleSyntax;

/** esbuild's own rules for CommonJS then apply, as they would to the package itself. */
function shimOf(id: string): string {
  const [kind, name] = id.split(':');
  const from = (other: string): string => quote(`${other}:${name}`);
  switch (kind) {
    case 'module':
      return `export * from ${from('commonjs')};\nexport {default} from ${from('commonjs')};`;
    case 'commonjs':
      return `module.exports = require(${from('loader')}).default();`;
    default:
      return `export {default} from ${quote(`./${name}.js`)};`;
  }
}
