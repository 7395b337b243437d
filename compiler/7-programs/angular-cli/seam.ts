/** Takes the place of ngc in one installed `@angular/build`, which has no public way to ask for it. */
import {createRequire} from 'node:module';
import {join} from 'node:path';
import {announce, refuse, VERSION} from './announce.ts';
import {TrellisCompilation} from './compilation.ts';
import {ServedPages} from './pages.ts';
import {scriptBeside} from '../../1-foundations/host/threads.ts';
import {fieldOf, replaceFunction} from './shapes.ts';

/** The exports of a file of the package, by its path from `src`; undefined if it has no such file. */
export type LoadPrivate = (file: string) => unknown;

const FACTORY = 'createAngularCompilation';
const SCRIPT_TRANSFORMER = /[\\/]javascript-transformer-worker\.js$/;

export function attachTo(directory: string): void {
  const require = createRequire(join(directory, 'package.json'));
  const load: LoadPrivate = (file) => {
    let path: string;
    try {
      path = require.resolve(`./src/${file}`);
    } catch {
      return undefined;
    }
    return require(path);
  };
  const version = String(fieldOf(require('./package.json'), 'version'));
  const [major, minor] = version.split('.').map(Number);
  if (!(major === 21 || major === 22 || (major === 20 && minor >= 3))) {
    refuse(`@angular/build ${version} is not supported.`);
  }
  const pages = new ServedPages();
  connectPages(load, pages);
  if (!replaceCompiler(load, pages)) {
    refuse(`@angular/build ${version} does not make its compiler where Trellis expects.`);
  }
  // What our linker wrote must never be taken from a cache by another linker, nor the reverse.
  if (separateCache(load)) replaceLinker(load);
}

function replaceCompiler(load: LoadPrivate, pages: ServedPages): boolean {
  const factory = load('tools/angular/compilation/factory.js');
  const isReplaced = replaceFunction(
    factory,
    FACTORY,
    (original) =>
      async (mode: unknown, isBrowserOnly: unknown, ...rest: unknown[]): Promise<unknown> => {
        if (mode === true || mode === 'jit') {
          announce('jit');
          return original(mode, isBrowserOnly, ...rest);
        }
        if (mode !== false && mode !== 'aot') refuse(`The compilation mode '${mode}' is unknown.`);
        announce('trellis');
        return new TrellisCompilation(load, pages, !isBrowserOnly);
      },
  );
  // The builders reach it through this file, which must not have kept a copy.
  const index = load('tools/angular/compilation/index.js');
  return isReplaced && fieldOf(index, FACTORY) === fieldOf(factory, FACTORY);
}

function connectPages(load: LoadPrivate, pages: ServedPages): void {
  replaceFunction(
    load('tools/vite/middlewares/component-middleware.js'),
    'createAngularComponentMiddleware',
    (original) =>
      (server: unknown, modules: unknown, ...rest: unknown[]): unknown => {
        pages.connect(server, modules);
        return original(server, modules, ...rest);
      },
  );
}

function separateCache(load: LoadPrivate): boolean {
  return replaceFunction(
    load('utils/normalize-cache.js'),
    'normalizeCacheOptions',
    (original) =>
      (project: unknown, ...rest: unknown[]): unknown => {
        const cache = fieldOf(fieldOf(project, 'cli'), 'cache');
        const path = join(String(fieldOf(cache, 'path') ?? '.angular/cache'), `trellis-${VERSION}`);
        return original({cli: {cache: Object.assign({}, cache, {path})}}, ...rest);
      },
  );
}

/** The threads that link and optimise packages start from a script of ours, which wraps theirs. */
function replaceLinker(load: LoadPrivate): void {
  replaceFunction(
    load('utils/worker-pool.js'),
    'WorkerPool',
    (original) =>
      new Proxy(original, {
        construct(pool, [options], newTarget): object {
          const script = String(fieldOf(options, 'filename'));
          if (!SCRIPT_TRANSFORMER.test(script))
            return Reflect.construct(pool, [options], newTarget);
          const wrapped = {
            ...options,
            filename: scriptBeside(import.meta.url, 'linker-thread').href,
            argv: [script],
          };
          return Reflect.construct(pool, [wrapped], newTarget);
        },
      }),
  );
}
