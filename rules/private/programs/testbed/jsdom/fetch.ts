/** Node's `fetch`, taught the page's address and jsdom's signals. */
import {ORIGIN, type TestSite} from '../site.ts';
import {define, type JsdomWindow} from './globals.ts';

/** Undefined for another origin. */
export function respond(site: TestSite, url: string): Response | undefined {
  if (new URL(url).origin !== ORIGIN) return undefined;
  const {status, contentType, body} = site.reply(url);
  return new Response(body, {status, headers: {'content-type': contentType}});
}

export function lendFetch(window: JsdomWindow, site: TestSite): void {
  class PageRequest extends Request {
    constructor(input: string | URL | Request, init?: RequestInit) {
      const target = input instanceof Request ? input : new URL(input, window.document.baseURI);
      super(target, init?.signal ? {...init, signal: following(init.signal)} : init);
    }
  }
  const send = async (...args: ConstructorParameters<typeof PageRequest>): Promise<Response> => {
    const request = new PageRequest(...args);
    request.signal.throwIfAborted();
    return respond(site, request.url) ?? fetch(request);
  };
  // Zone.js patches the class of the promise that `fetch` returns, which must not be Node's.
  const {Promise: PagePromise} = window;
  define(window, 'Request', PageRequest);
  define(window, 'fetch', (...args: Parameters<typeof send>) => PagePromise.resolve(send(...args)));
}

/** Node accepts no signal but its own. */
function following(signal: AbortSignal): AbortSignal {
  if (signal.aborted) return AbortSignal.abort(signal.reason);
  const controller = new AbortController();
  signal.addEventListener('abort', () => controller.abort(signal.reason));
  return controller.signal;
}
