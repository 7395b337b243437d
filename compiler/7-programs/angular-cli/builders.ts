/** Watches which of Angular's builders a process loads. A preload runs this in every process. */
import {createRequire} from 'node:module';
import {isMainThread} from 'node:worker_threads';
import {announce, refuse} from './announce.ts';
import {attachTo} from './seam.ts';
import {fieldOf, guardMethod} from './shapes.ts';

const BUILD_PACKAGE = '/@angular/build/';
const WATCHING = Symbol.for('trellis-ng/register');

const USE_APPLICATION =
  "Move the project to '@angular/build:application' with `ng update @angular/cli --name use-application-builder`.";

/** The classes that run ngc by themselves, by the end of their file's path. */
const BYPASSES: Readonly<Record<string, (exports: unknown) => void>> = {
  '/@ngtools/webpack/src/ivy/plugin.js': (exports) =>
    guardMethod(exports, 'AngularWebpackPlugin', 'apply', (plugin) => {
      if (fieldOf(fieldOf(plugin, 'options'), 'jitMode')) announce('jit');
      else refuse("Angular's webpack builders call ngc themselves.", USE_APPLICATION);
    }),
  '/ng-packagr/src/lib/packagr.js': (exports) =>
    guardMethod(exports, 'NgPackagr', 'buildAsObservable', () =>
      refuse(
        'ng-packagr calls ngc itself.',
        "Build the library with '@angular/build:library', which came in 22.3, or without Trellis.",
      ),
    ),
  [`${BUILD_PACKAGE}src/tools/angular/compilation/aot-compilation.js`]: (exports) =>
    guardMethod(exports, 'AotCompilation', 'initialize', refuseUnknownCaller),
  [`${BUILD_PACKAGE}src/tools/angular/compilation/parallel-compilation.js`]: (exports) =>
    guardMethod(exports, 'ParallelCompilation', 'initialize', (compilation) => {
      if (!fieldOf(compilation, 'jit')) refuseUnknownCaller();
    }),
};

function refuseUnknownCaller(): never {
  refuse('This builder starts ngc in a way that Trellis cannot take over.');
}

export function watchBuilders(): void {
  if (!isMainThread || WATCHING in globalThis) return;
  Object.assign(globalThis, {[WATCHING]: true});
  // Builders are CommonJS, and Node 20 has no other hook that sees every `require`.
  const {extensions} = createRequire(import.meta.url);
  const load = extensions['.js'];
  const attached = new Set<string>();
  extensions['.js'] = (module, file) => {
    const path = file.replaceAll('\\', '/');
    const at = path.lastIndexOf(`${BUILD_PACKAGE}src/`);
    const directory = at < 0 ? null : path.slice(0, at + BUILD_PACKAGE.length);
    const isFirst = directory !== null && !attached.has(directory);
    if (isFirst) attached.add(directory);
    const result: unknown = load(module, file);
    // Builders look the seam up when they call it, and nothing is called before loading has ended.
    if (isFirst) attachTo(directory);
    for (const [ending, guard] of Object.entries(BYPASSES)) {
      if (path.endsWith(ending)) guard(module.exports);
    }
    return result;
  };
}
