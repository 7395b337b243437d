/** Bundles the specs of an `ng_test`, after the code that sets TestBed up. */
import path from 'node:path';
import {quote} from '../../../../compiler/1-foundations/javascript/escape.ts';
import {placeOf} from '../../../../compiler/7-programs/worker/layout.ts';
import {runAction, writeFile} from '../action.ts';
import {localizing} from '../application/localize.ts';
import {linking, transforming} from '../application/transforms.ts';
import {BROWSER, bundle, firstParty} from '../esbuild.ts';
import {Modules} from '../modules.ts';
import {stage} from '../stage.ts';

/** TestBed compiles a component again when a spec overrides it. */
const SET_UP = `import '@angular/compiler';
import {TestBed} from '@angular/core/testing';
import {BrowserTestingModule, platformBrowserTesting} from '@angular/platform-browser/testing';

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting(), {
  errorOnUnknownElements: true,
  errorOnUnknownProperties: true,
});
`;

await runAction(async (flags) => {
  const out = flags.one('out');
  const root = stage(flags.all('input'));
  const folder = path.dirname(placeOf(out));
  const setUp = path.join(folder, 'trellis.set-up.js');
  const entry = path.join(folder, 'trellis.specs.js');
  const imports = [setUp, ...flags.all('spec').map(placeOf)].map(
    (place) => `import ${quote(`./${path.relative(folder, place)}`)};\n`,
  );
  writeFile(path.join(root, setUp), SET_UP);
  writeFile(path.join(root, entry), imports.join(''));
  await bundle(root, out.slice(0, -placeOf(out).length), {
    ...BROWSER,
    entryPoints: [{in: `./${entry}`, out: placeOf(out).replace(/\.mjs$/, '')}],
    outExtension: {'.js': '.mjs'},
    external: ['node:*'],
    sourcemap: 'inline',
    sourcesContent: false,
    plugins: [
      firstParty(root, new Modules(flags.all('manifest'))),
      transforming(root, [linking(true), localizing({id: 'en-US', translations: null}, 'ignore')]),
    ],
  });
});
