import fs from 'node:fs';
import {Workspace} from '../../../tools/testing/workspace.ts';
import {PackageLayout} from './packages.ts';

function layoutOf(...lines) {
  using w = new Workspace({'a.trellis-layout': lines.join('\n').replaceAll(' ', '\t')});
  return new PackageLayout([w.pathOf('a.trellis-layout')]);
}

const inRoot = (name, version, variant = 1) =>
  `--package=node_modules/${name} ${name} ${version} ${variant} root.json`;
const inLib = (name, version, variant = 1) =>
  `--package=external/lib/node_modules/${name} ${name} ${version} ${variant} lib.json`;

describe('the layout of packages', () => {
  it('follows links at any depth of a path, and on from their targets', () => {
    const layout = layoutOf(
      '--link=node_modules/@a/b store/b/node_modules/@a/b',
      '--link=store/b/node_modules/@a/b packages/b',
      '--link=packages/b/node_modules/c store/c',
    );
    expect(layout.realPlace('node_modules/@a/b/node_modules/c/index.js')).toBe('store/c/index.js');
    expect(layout.realPlace('node_modules/@a/bb')).toBe('node_modules/@a/bb');
  });

  it("has one copy, the root's, of what two lock files install alike", () => {
    const {links} = layoutOf(inLib('a', '1.0.0'), inRoot('a', '1.0.0'));
    expect([...links]).toEqual([['external/lib/node_modules/a', 'node_modules/a']]);
  });

  it('keeps apart other versions, and one version with other dependencies', () => {
    const lines = [
      inRoot('a', '1.0.0'),
      inLib('a', '2.0.0'),
      inRoot('b', '1.0.0', 1),
      inLib('b', '1.0.0', 2),
    ];
    expect(layoutOf(...lines).links.size).toBe(0);
  });

  it('keeps the copies that one lock file has', () => {
    const nested = '--package=node_modules/b/node_modules/a a 1.0.0 1 root.json';
    expect(layoutOf(inRoot('a', '1.0.0'), nested).links.size).toBe(0);
  });

  it('refuses two versions of Angular from two lock files', () => {
    expect(() =>
      layoutOf(inRoot('@angular/core', '22.3.3'), inLib('@angular/core', '22.1.0')),
    ).toThrowError(/@angular\/core@22.3.3 of root.json and @angular\/core@22.1.0 of lib.json/);
  });

  it("refuses a target's claim on another repository's package where the root has its own", () => {
    const claim = '--link=node_modules/a external/lib/node_modules/a';
    expect(() => layoutOf(inRoot('a', '1.0.0'), inLib('a', '2.0.0'), claim)).toThrowError(
      'node_modules/a would be both a@1.0.0 of root.json and a@2.0.0 of lib.json.',
    );
    expect(
      layoutOf(inRoot('a', '1.0.0'), inLib('a', '1.0.0'), claim).realPlace('node_modules/a'),
    ).toBe('node_modules/a');
  });

  it("lends the root another repository's package that it lacks", () => {
    const layout = layoutOf(inLib('a', '1.0.0'), '--label=external/lib/node_modules/a @lib_npm//a');
    expect(layout.realPlace('node_modules/a')).toBe('external/lib/node_modules/a');
  });

  it('reads the links and directories of rules_js, behind the links of a sandbox', () => {
    const stored = 'web/node_modules/.aspect_rules_js/a@1.0.0/node_modules/a';
    const bin = 'out.trellis-places';
    using w = new Workspace({
      [`${bin}/${stored}/package.json`]: '{"name": "a", "version": "1.0.0"}',
      'a.trellis-layout': `--stored=${stored}\n--stored=web/node_modules/a\n${inRoot('a', '1.0.0').replaceAll(' ', '\t')}`,
    });
    fs.symlinkSync('.aspect_rules_js/a@1.0.0/node_modules/a', w.pathOf('link'));
    fs.symlinkSync(w.pathOf('link'), w.pathOf(`${bin}/web/node_modules/a`));
    const inputs = [
      'a.trellis-layout',
      `${bin}/${stored}/package.json`,
      `${bin}/web/node_modules/a`,
    ];
    const layout = new PackageLayout(inputs.map((each) => w.pathOf(each)));
    expect(layout.realPlace('web/node_modules/a')).toBe('node_modules/a');
    expect(layout.labels.get('web/node_modules/a')).toBe('//web:node_modules/a');
  });
});
