import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {REPOSITORY} from '../testing/workspace.ts';
import {loadCatalogue, PAGE, renderPage} from './page.ts';
import {UNRAISABLE} from './unraisable.ts';

describe('the catalogue of diagnostics', () => {
  let kinds, codes;
  beforeAll(async () => {
    kinds = await loadCatalogue();
    // ngc prints NG8005 as NG998005, and so do we.
    const all = kinds.map(({code}) => code.replace(/^NG99(?=\d{4})/, 'NG'));
    codes = [...new Set(all)].filter((code) => code.startsWith('NG'));
  });

  it('is what docs/diagnostics.md shows', () => {
    expect(fs.readFileSync(PAGE, 'utf8') === renderPage(kinds))
      .withContext('run `npm run diagnostics`')
      .toBeTrue();
  });

  it("gives each of Trellis's own codes one meaning", () => {
    const own = kinds.map(({code}) => code).filter((code) => code.startsWith('TR'));
    expect(own.filter((code, index) => own.indexOf(code) !== index)).toEqual([]);
  });

  it("accounts for each of ngc's codes once", () => {
    const require = createRequire(path.join(REPOSITORY, 'tools/reference/package.json'));
    const root = path.dirname(require.resolve('@angular/compiler-cli/package.json'));
    const typings = fs.readFileSync(
      path.join(root, 'src/ngtsc/diagnostics/src/error_code.d.ts'),
      'utf8',
    );
    const theirs = [...typings.matchAll(/^ +\w+ = -?(\d+)/gm)].map(([, number]) => `NG${number}`);
    const ours = [...codes, ...Object.keys(UNRAISABLE)];
    expect(theirs.filter((code) => !ours.includes(code))).toEqual([]);
    expect(ours.length).toBe(theirs.length);
  });

  it('has a case and a near miss for each of them', () => {
    const descriptions = fs
      .globSync('test_cases/**/TEST_CASES.json', {cwd: REPOSITORY})
      .flatMap((name) => JSON.parse(fs.readFileSync(path.join(REPOSITORY, name), 'utf8')).cases)
      .map(({description}) => description);
    const missing = codes
      .flatMap((code) => [`${code}:`, `${code} near miss:`])
      .filter((start) => !descriptions.some((description) => description.startsWith(start)));
    expect(missing).toEqual([]);
  });
});
