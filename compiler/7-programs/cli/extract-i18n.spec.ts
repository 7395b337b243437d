import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {findReferenceNgc, Ngc} from '../verify/ngc.ts';

const LOCALIZE = path.join(findReferenceNgc().directory, '../localize');

const SOURCES = {
  'src/inbox.html': fs.readFileSync(new URL('../extraction/example.html', import.meta.url), 'utf8'),
  'src/inbox.ts': `
    import {Component} from '@angular/core';
    declare const $localize: (parts: TemplateStringsArray, ...values: unknown[]) => string;

    @Component({templateUrl: './inbox.html'})
    export class Inbox {
      owner = 'Ada';
      count = 2;
      title = $localize\`:A tab's title:Mail for \${this.owner}:owner: <new>\`;
    }`,
};

function project(files) {
  const w = new Workspace(files);
  fs.mkdirSync(w.pathOf('node_modules/@angular'), {recursive: true});
  fs.symlinkSync(LOCALIZE, w.pathOf('node_modules/@angular/localize'), 'junction');
  return w;
}

/** What Angular's extractor finds in ngc's output. */
async function referenceFiles(w, formats) {
  const ngc = new Ngc();
  const {reports, outputs} = await ngc
    .compile({project: w.pathOf('tsconfig.json')})
    .finally(() => ngc.close());
  expect(reports).toEqual([]);
  w.write(Object.fromEntries(outputs.map((file) => [path.relative(w.root, file.path), file.text])));
  const extractor = path.join(LOCALIZE, 'tools/bundles/src/extract/cli.js');
  return formats.map((format) => {
    const args = ['-s', 'out/**/*.js', '-f', format, '-o', 'expected', '-l', 'en-US'];
    expect(spawnSync(process.execPath, [extractor, ...args], {cwd: w.root}).status).toBe(0);
    return w.read('expected');
  });
}

describe('trellis extract-i18n', () => {
  for (const [legacy, formats] of [
    [true, ['xlf', 'xlf2']],
    [false, ['xlf', 'json']],
  ]) {
    it(`writes the same ${formats.join(' and ')} as Angular, ${legacy ? 'with' : 'without'} legacy ids`, async () => {
      using w = project({
        ...SOURCES,
        'tsconfig.json': tsconfig({sourceMap: true}, {enableI18nLegacyMessageIdFormat: legacy}),
      });
      const actual = formats.map((format) => {
        const {stdout, stderr} = w.run('extract-i18n', '--format', format, '--outFile', 'actual');
        expect(stdout + stderr).toBe('Wrote 6 messages to actual.\n');
        return w.read('actual');
      });
      expect(w.read('out/src/inbox.js')).toBeUndefined();
      expect(actual).toEqual(await referenceFiles(w, formats));
    });
  }

  it('takes its defaults from the tsconfig, whatever that emits, and reads libraries', () => {
    using w = project({
      ...SOURCES,
      'tsconfig.json': tsconfig(
        {noEmit: true, inlineSourceMap: true, declaration: true},
        {
          compilationMode: 'partial',
          i18nOutFormat: 'json',
          i18nOutFile: 'i18n/source.json',
          i18nOutLocale: 'de',
        },
      ),
      'vendor/lib.mjs': `
        import * as i0 from '@angular/core';
        export class A {
          static ɵcmp = i0.ɵɵngDeclareComponent({minVersion: '14.0.0', version: '20.0.0', ngImport: i0, type: A, template: '<p i18n="@@close">Close</p>'});
        }`,
    });
    expect(w.run('extract-i18n', '--library', 'vendor/*.mjs').stderr).toBe('');
    expect(JSON.parse(w.read('i18n/source.json'))).toEqual({
      locale: 'de',
      translations: jasmine.objectContaining({
        inbox: 'Inbox of {$START_BOLD_TEXT}{$INTERPOLATION}{$CLOSE_BOLD_TEXT}',
        close: 'Close',
      }),
    });
  });

  it('warns of two texts with one id', () => {
    using w = project({
      ...SOURCES,
      'src/inbox.html': '<p i18n="@@a">One</p>\n<p i18n="@@a">Two</p>',
    });
    const {status, stderr} = w.run('extract-i18n');
    expect(stderr).toMatch(/src\/inbox\.html:2:\d+.*warning.*TR5203/);
    expect([status, w.read('messages.xlf')]).toEqual([
      0,
      jasmine.stringContaining('<source>One</source>'),
    ]);
  });

  for (const [code, make] of Object.entries({
    NG5002: () => project({...SOURCES, 'src/inbox.html': '<p i18n>{{ a b }}</p>'}),
    TR5201: () => new Workspace(SOURCES),
    TR5202: () =>
      project({'a.ts': 'declare const $localize: any; export const a = $localize`:open`;'}),
  })) {
    it(`writes nothing after ${code}`, () => {
      using w = make();
      const {status, stderr} = w.run('extract-i18n');
      expect([status, stderr, w.read('messages.xlf')]).toEqual([
        1,
        jasmine.stringContaining(code),
        undefined,
      ]);
    });
  }

  it('refuses an unknown format, and a pattern that matches nothing', () => {
    using w = new Workspace({});
    expect(w.run('extract-i18n', '--format', 'po').stderr).toContain("not 'po'");
    expect(w.run('extract-i18n', '--library', 'none/*').stderr).toContain("matches 'none/*'");
  });
});
