/** What the dev server adds to each page, and what it tells the page. */

export type PageEvent =
  | {readonly type: 'reload'}
  /** A global style sheet has changed. */
  | {readonly type: 'sheets'}
  | {readonly type: 'component'; readonly id: string; readonly timestamp: number}
  /** An empty text ends it. */
  | {readonly type: 'error'; readonly text: string};

export const EVENTS = '/__trellis__/events';

/**
 * `generation` is that of the scripts which the page names. `__trellisHot` is what Angular expects
 * of `import.meta.hot`; it sends an event when an update cannot be applied.
 */
export const clientScript = (generation: string): string => `<script>(() => {
  const listeners = [];
  const nothing = () => {};
  globalThis.__trellisHot = {
    on: (name, listener) => name === 'angular:component-update' && listeners.push(listener),
    send: (name) => name === 'angular:invalidate' && location.reload(),
    accept: nothing,
    dispose: nothing,
  };
  const overlay = document.createElement('pre');
  overlay.id = 'trellis-error';
  overlay.setAttribute('role', 'alert');
  overlay.style.cssText = 'position:fixed;inset:0;z-index:2147483647;margin:0;padding:2em;overflow:auto;' +
    'white-space:pre-wrap;font:14px/1.5 monospace;background:#181818f2;color:#ffb4ab';
  new EventSource('${EVENTS}?${generation}').onmessage = ({data}) => {
    const event = JSON.parse(data);
    if (event.type === 'reload') location.reload();
    if (event.type === 'component') for (const listener of listeners) listener(event);
    if (event.type === 'error') {
      overlay.textContent = event.text;
      if (event.text) document.documentElement.append(overlay);
      else overlay.remove();
    }
    if (event.type !== 'sheets') return;
    for (const link of document.querySelectorAll('link[rel=stylesheet]')) {
      const url = new URL(link.href);
      url.searchParams.set('t', Date.now());
      if (url.origin === location.origin) link.href = url.href;
    }
  };
})();</script>`;
