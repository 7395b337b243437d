/**
 * A window that is the global object of a realm of its own. What specs do to their timers and
 * promises, with Zone.js or a mock clock, then leaves jsdom's workings alone, as in a browser.
 */
import {Console} from 'node:console';
import {createRequire} from 'node:module';
import {Writable} from 'node:stream';
import type vm from 'node:vm';
import {ORIGIN, type TestSite} from '../site.ts';
import {lendFetch, respond} from './fetch.ts';
import {type JsdomWindow, lendWebGlobals} from './globals.ts';

/** The part of jsdom in use here. It ships no types. */
interface Jsdom {
  JSDOM: new (
    html: string,
    options: object,
  ) => {window: JsdomWindow; getInternalVMContext(): vm.Context};
  VirtualConsole: new () => {
    on(event: 'jsdomError', listener: (error: Error & {type: string}) => void): void;
  };
  requestInterceptor(
    answer: (request: Request, context: {element: object | null}) => Response | undefined,
  ): unknown;
}

export function openWindow(
  site: TestSite,
  print: (text: string) => void,
): {window: JsdomWindow; context: vm.Context} {
  const {JSDOM, VirtualConsole, requestInterceptor}: Jsdom = createRequire(import.meta.url)(
    'jsdom',
  );
  const virtualConsole = new VirtualConsole();
  // Jasmine reports what is uncaught. The rest say what jsdom does not implement.
  virtualConsole.on(
    'jsdomError',
    ({type, message}) => type === 'unhandled-exception' || print(message),
  );
  // Frames and style sheets from other hosts stay empty.
  const interceptor = requestInterceptor(
    ({url}, {element}) => respond(site, url) ?? (element ? new Response('') : undefined),
  );
  const dom = new JSDOM(site.page, {
    url: `${ORIGIN}/`,
    pretendToBeVisual: true,
    runScripts: 'outside-only',
    resources: {interceptors: [interceptor]},
    virtualConsole,
  });
  const {window} = dom;
  const context = dom.getInternalVMContext();
  lendWebGlobals(window, context);
  lendFetch(window, site);
  Reflect.set(window, 'console', consoleFor(print));
  reportUncaught(window);
  return {window, context};
}

const consoleFor = (print: (text: string) => void): Console =>
  new Console(
    new Writable({
      write(chunk, _, done) {
        print(String(chunk).replace(/\n$/, ''));
        done();
      },
    }),
  );

/** Rejections, and errors in callbacks of what Node lends, reach the process and not the window. */
function reportUncaught(window: JsdomWindow): void {
  const dispatch = (type: string, details: object): void => {
    const event = Object.assign(new window.Event(type, {cancelable: true}), details);
    window.dispatchEvent(event);
  };
  process.on('unhandledRejection', (reason, promise) =>
    dispatch('unhandledrejection', {reason, promise}),
  );
  process.on('uncaughtException', (error) => dispatch('error', {error, message: String(error)}));
}
