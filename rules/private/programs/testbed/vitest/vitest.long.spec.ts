import {chromiumLauncher} from '../../../../../tools/testing/browser.ts';
import {TestRunfiles} from '../../../../../tools/testing/test-runfiles.ts';

/** A spec whose name has "fails with X" must fail with X in its message. The others must pass. */
const FILES = {
  'p/set-up.ts': 'beforeEach(() => { globalThis.prepared = true; });',
  'p/form.ts': `import {Component} from '@angular/core';
    @Component({template: '<button (click)="save()"></button>'})
    export class Form {
      save() {
        throw new Error('handler');
      }
    }`,
  'p/[a].spec.ts': `import {fakeAsync, TestBed, tick} from '@angular/core/testing';
    import {expect, it, vi} from 'vitest';
    import {Form} from './form';
    it('a click fails with handler', async () => {
      const fixture = TestBed.createComponent(Form);
      fixture.detectChanges();
      fixture.nativeElement.firstChild.click();
      await new Promise((resolve) => setTimeout(resolve, 5));
    });
    it('a rejection fails with rejected', () => void Promise.reject(new Error('rejected')));
    it.each([1])('fakeAsync, imported', fakeAsync((delay) => {
      const fired = vi.fn();
      setTimeout(fired, delay);
      tick(delay);
      expect(fired).toHaveBeenCalledOnce();
    }));
    it('vi.mock fails with cannot be mocked', () => vi['doMock']('./form'));`,
  'p/b.spec.ts': `import {fakeAsync, TestBed, tick} from '@angular/core/testing';
    for (const value of [1, 2]) {
      it('a new TestBed ' + value, () => {
        TestBed.configureTestingModule({providers: [{provide: Date, useValue: value}]});
        expect(TestBed.inject(Date)).toBe(value);
      });
    }
    it('fakeAsync, global', fakeAsync(() => tick()));
    describe('a later file', () => {
      beforeAll(() => { globalThis.prepared = false; });
      it('has its set-up', () => expect([prepared, process.env.NOTE]).toEqual([true, 'noted']));
    });
    it('a stored snapshot', () => expect(1).toMatchSnapshot());
    it('a new snapshot fails with Snapshot', () => expect(1).toMatchSnapshot());`,
  'p/__snapshots__/b.spec.ts.snap': 'exports[`a stored snapshot 1`] = `1`;\n',
};

describe("ng_test with Vitest's specs", () => {
  let w;
  const run = (flags, variables) =>
    w.start(
      'testbed/vitest/main.ts',
      {
        bundle: 'bundle',
        directory: 'p',
        spec: w.bundling.spec,
        file: 'p/__snapshots__/b.spec.ts.snap',
        package: ['vitest', 'jsdom', '@vitest/browser-playwright'].map(
          (name) => `../npm/node_modules/${name}`,
        ),
        counters: 'counters.json',
        ...flags,
      },
      {NOTE: 'noted', ...variables},
    );
  beforeAll(async () => {
    w = new TestRunfiles(FILES);
    const counted = 'form.trellis-places';
    await w.build('coverage/instrument.ts', {
      script: 'p/form.js\tp/form.ts',
      out: counted,
      counters: 'counters.json',
    });
    await w.build('testbed/bundle.ts', {
      ...w.bundling,
      input: [...w.scripts, `${counted}/p/form.js`],
      'set-up': 'p/set-up.ts',
      polyfill: 'zone.js',
      framework: 'vitest',
      host: 'jsdom',
      out: 'bundle',
    });
  });
  afterAll(() => w[Symbol.dispose]());

  const HOSTS = {jsdom: () => ({}), Chromium: () => ({browser: chromiumLauncher(), env: 'NOTE'})};
  for (const [host, flags] of Object.entries(HOSTS)) {
    it(`passes and fails the right ones in ${host}`, async () => {
      const {status, output, specs, lcov} = await run(flags());
      expect(Object.keys(specs)).withContext(output).toHaveSize(10);
      for (const [spec, failure] of Object.entries(specs)) {
        const [, wanted] = spec.split('fails with ');
        expect(failure)
          .withContext(spec)
          .toEqual(wanted ? jasmine.stringContaining(wanted) : '');
      }
      expect(output).toContain('p/form.ts:5');
      expect(lcov).toContain('\nDA:5,1\n');
      expect(status).toBe(1);
    });
  }

  it('fails on a filter that matches nothing', async () => {
    const {status, output} = await run({spec: 'p/b.spec.js'}, {TESTBRIDGE_TEST_ONLY: 'absent'});
    expect(output).toContain('Nothing matches --test_filter=absent');
    expect(status).toBe(1);
  });

  it('says which package is missing', async () => {
    const {output} = await run({package: '../npm/node_modules/vitest'});
    expect(output).toContain('add "@npm//jsdom" to the');
  });
});
