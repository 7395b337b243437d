/** The runner of `ng_test`. */
import {createRequire} from 'node:module';
import {pathToFileURL} from 'node:url';
import {runAction} from '../action.ts';
import {runJasmine} from '../test/jasmine.ts';

/** Node has these too, and jsdom's elements accept only jsdom's. */
const REPLACED =
  /Event$|^(EventTarget|Abort(Controller|Signal)|Blob|File|FormData|DOMException|navigator|(local|session)Storage|Storage)$/;

function installDom(): void {
  // jsdom ships no types.
  const {JSDOM}: {JSDOM: new (html: string, options: object) => {window: object}} = createRequire(
    import.meta.url,
  )('jsdom');
  const {window} = new JSDOM('<!doctype html><base href="/">', {
    url: 'http://localhost/',
    pretendToBeVisual: true,
  });
  for (const name of Object.getOwnPropertyNames(window)) {
    if (name.startsWith('_') || (name in globalThis && !REPLACED.test(name))) continue;
    Object.defineProperty(globalThis, name, {
      configurable: true,
      get: () => Reflect.get(window, name),
      set(value) {
        Reflect.set(window, name, value);
      },
    });
  }
}

await runAction(async (flags) => {
  process.setSourceMapsEnabled(true);
  await runJasmine(async () => {
    installDom();
    await import(pathToFileURL(flags.one('bundle')).href);
  });
});
