import {chromiumLauncher} from '../../../../tools/testing/browser.ts';
import {TestRunfiles} from '../../../../tools/testing/test-runfiles.ts';

const ANGULAR = `import {Component, NgZone, provideZoneChangeDetection} from '@angular/core';
  import {fakeAsync, flush, TestBed, tick, waitForAsync} from '@angular/core/testing';`;

/** A spec whose name has "fails with X" must fail with X in its message. The others must pass. */
const UNCAUGHT = `${ANGULAR}
  @Component({template: '<button (click)="save()"></button>'})
  class Form {
    save() {
      throw new Error('handler');
    }
  }
  it('a click fails with handler', async () => {
    const fixture = TestBed.createComponent(Form);
    await fixture.whenStable();
    fixture.nativeElement.querySelector('button').click();
  });
  it('a listener fails with listener', () => {
    const target = document.createElement('p');
    target.addEventListener('x', () => { throw new Error('listener'); });
    target.dispatchEvent(new Event('x'));
  });
  it('a timer fails with timer', (done) => {
    setTimeout(() => { throw new Error('timer'); });
    setTimeout(done, 5);
  });
  it('a frame fails with frame', (done) => {
    requestAnimationFrame(() => { setTimeout(done); throw new Error('frame'); });
  });
  it('a microtask fails with microtask', () => queueMicrotask(() => { throw new Error('microtask'); }));
  it('an expected error', () =>
    jasmine.spyOnGlobalErrorsAsync(async (spy) => {
      setTimeout(() => { throw new Error('expected'); });
      await new Promise((resolve) => setTimeout(resolve, 5));
      expect(spy).toHaveBeenCalledTimes(1);
    }));
  it('a rejection fails with rejected', () => void Promise.reject(new Error('rejected')));`;

const WINDOW = `import {order} from './set-up';
  import note from './note.txt';
  import './parts.scss';
  it('what an application may use', async () => {
    expect([note, VERSION, getComputedStyle(document.body).marginLeft]).toEqual(['noted', 3, '5px']);
    if (typeof Worker === 'undefined') return;
    const worker = new Worker(new URL('./echo.worker', import.meta.url));
    expect(await new Promise((resolve) => (worker.onmessage = worker.onerror = ({data}) => resolve(data)))).toBe(3);
  });
  it('window is the global object', () => {
    expect(window === globalThis && document.defaultView === window && self === window).toBeTrue();
    expect(new MouseEvent('click', {view: window}).view).toBe(window);
    spyOn(window, 'confirm').and.returnValue(true);
    expect(confirm('')).toBeTrue();
    expect(typeof setTimeout(() => {})).toBe('number');
    expect([typeof Buffer, typeof global]).toEqual(['undefined', 'undefined']);
  });
  it('the mock clock', () => jasmine.clock().withMock(() => {
    const fired = jasmine.createSpy();
    window.setTimeout(fired, 5);
    jasmine.clock().tick(5);
    expect(fired).toHaveBeenCalled();
  }));
  it('values of one realm', async () => {
    expect(structuredClone(new Map([[1, new Date(0)]])).get(1)).toBeInstanceOf(Date);
    expect(await new Response('a').arrayBuffer()).toBeInstanceOf(ArrayBuffer);
    expect(new Error() instanceof TypeError).toBeFalse();
  });
  it('data and env', async () => {
    const {signal} = new AbortController();
    expect(await (await fetch(process.env.NOTE, {signal})).text()).toBe('noted');
    expect((await fetch('p/absent.txt')).status).toBe(404);
    const request = new XMLHttpRequest();
    request.open('GET', '/p/note.txt');
    await new Promise((resolve) => { request.onload = resolve; request.send(); });
    expect(request.responseText).toBe('noted');
  });
  it('set-up files and styles', () => {
    expect(order).toEqual(['before the specs']);
    expect(getComputedStyle(document.body).marginTop).toBe('7px');
  });`;

const ZONE = `${ANGULAR}
  import 'zone.js';
  import 'zone.js/testing';
  @Component({template: '<button (click)="go()"></button>'})
  class Later {
    log = [];
    go() { setTimeout(() => this.log.push(NgZone.isInAngularZone()), 10); }
  }
  describe('fakeAsync', () => {
    let fired;
    beforeEach(fakeAsync(() => { fired = []; setTimeout(() => fired.push('hook'), 1); }));
    it('moves timers, frames and async functions', fakeAsync(() => {
      window.setTimeout(() => fired.push('timer'), 100);
      requestAnimationFrame(() => fired.push('frame'));
      (async () => { await null; fired.push('await'); })();
      jasmine.clock().tick(100);
      expect(fired).toEqual(['hook', 'await', 'frame', 'timer']);
    }));
    it('reaches a fixture', fakeAsync(() => {
      TestBed.configureTestingModule({providers: [provideZoneChangeDetection()]});
      const fixture = TestBed.createComponent(Later);
      fixture.detectChanges();
      fixture.nativeElement.firstChild.click();
      flush();
      expect(fixture.componentInstance.log).toEqual([true]);
    }));
    it('fails with ticked', fakeAsync(() => { setTimeout(() => { throw new Error('ticked'); }); tick(); }));
  });
  it('waitForAsync fails with awaited', waitForAsync(() => { setTimeout(() => fail('awaited'), 30); }));
  it('an event runs no microtask', () => {
    const [target, early] = [document.createElement('p'), jasmine.createSpy()];
    target.addEventListener('click', () => Promise.resolve().then(early));
    target.click();
    expect(early).not.toHaveBeenCalled();
  });`;

const FILES = {
  'p/note.txt': 'noted',
  'p/theme.css': 'body { margin-top: 7px }',
  'p/parts.css': 'body { margin-left: 5px }',
  'p/echo.worker.ts': 'postMessage(VERSION);',
  'p/set-up.ts': `export const order = [];
    beforeAll(() => order.push('before the specs'));`,
  'p/a-window.spec.ts': WINDOW,
  'p/b-zone.spec.ts': ZONE,
  'p/c-uncaught.spec.ts': UNCAUGHT,
};

describe("ng_test with Jasmine's specs", () => {
  let w;
  const bundle = (out, flags) =>
    w.build('testbed/bundle.ts', {
      ...w.bundling,
      input: [...w.scripts, 'p/theme.css', 'p/parts.css', 'p/note.txt'],
      loader: '.txt\ttext',
      define: '{"VERSION": "3"}',
      style: 'p/theme.css',
      'set-up': 'p/set-up.ts',
      framework: 'jasmine',
      host: 'chromium',
      out,
      ...flags,
    });
  beforeAll(async () => {
    w = new TestRunfiles(FILES);
    await bundle('zoned');
    await bundle('zoneless', {spec: ['p/a-window.spec.js', 'p/c-uncaught.spec.js']});
  });
  afterAll(() => w[Symbol.dispose]());

  it("leaves Node's modules to jsdom, with or without their prefix", async () => {
    w.write({
      'node.spec.js': `import {sep} from 'path'; import {EOL} from 'node:os';
        it('loads', () => expect(sep + EOL).toBe('/\\n'));`,
    });
    const flags = {spec: 'node.spec.js', input: 'node.spec.js', style: [], 'set-up': []};
    await bundle('node', {...flags, host: 'jsdom'});
    const run = await w.start('testbed/jsdom/main.ts', {'node-globals': 'True', bundle: 'node'});
    expect(run.specs).withContext(run.output).toEqual({loads: ''});
  });

  const HOSTS = {
    jsdom: () => ['testbed/jsdom/main.ts', {'node-globals': 'False'}],
    Chromium: () => ['testbed/chromium.ts', {browser: chromiumLauncher(), env: 'NOTE'}],
  };
  for (const [host, starting] of Object.entries(HOSTS)) {
    for (const [name, count] of Object.entries({zoneless: 13, zoned: 18})) {
      it(`passes and fails the right ones in ${host}, ${name}`, async () => {
        const [program, flags] = starting();
        const {status, output, specs} = await w.start(
          program,
          {...flags, bundle: name},
          {NOTE: 'p/note.txt'},
        );
        expect(Object.keys(specs)).withContext(output).toHaveSize(count);
        for (const [spec, failure] of Object.entries(specs)) {
          const [, wanted] = spec.split('fails with ');
          expect(failure)
            .withContext(spec)
            .toEqual(wanted ? jasmine.stringContaining(wanted) : '');
        }
        expect(specs['a click fails with handler']).toContain('(p/c-uncaught.spec.ts:6:13)');
        expect(status).toBe(1);
      });
    }
  }
});
