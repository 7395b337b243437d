/** With stand-ins for Angular's packages. tools/checks/angular-cli runs the real ones. */
import {Workspace} from '../../../tools/testing/workspace.ts';

const BUILD = 'node_modules/@angular/build';
const SEAM = `${BUILD}/src/tools/angular/compilation`;
const PACKAGES = {
  'a.ts': `import {Component} from '@angular/core';
@Component({template: '', styles: 'b {color: INK}'}) export class A {}`,
  'node_modules/@angular/cli/package.json': '{}',
  'node_modules/@angular/cli/bin/ng.js': `require(process.cwd() + '/builder.cjs');`,
  [`${BUILD}/package.json`]: '{"version": "21.2.0"}',
  [`${SEAM}/factory.js`]: `exports.createAngularCompilation = async () => 'stock';`,
  [`${SEAM}/index.js`]: `const factory = require('./factory');
Object.defineProperty(exports, 'createAngularCompilation', {get: () => factory.createAngularCompilation});`,
};
const create = (mode) => `require('./${SEAM}').createAngularCompilation(${mode}, true)`;
const calling = (file, className, method, fields = '') => ({
  [`node_modules/${file}`]: `exports.${className} = class { ${fields}; ${method}() { console.log('ran'); } };`,
  'builder.cjs': `new (require('./node_modules/${file}').${className})().${method}();`,
});
const WEBPACK = ['@ngtools/webpack/src/ivy/plugin.js', 'AngularWebpackPlugin', 'apply'];

function ng(files, ...args) {
  using workspace = new Workspace({...PACKAGES, 'builder.cjs': create(false), ...files});
  return workspace.run('ng', ...args);
}

describe('trellis ng', () => {
  it('compiles for a builder, says so, and lets the process end with its code', () => {
    const builder = `${create(false)}.then(async (compilation) => {
  const host = {transformStylesheet: async (text) => text.replace('INK', process.argv[3]), processWebWorker() {}};
  await compilation.initialize(process.cwd() + '/tsconfig.json', host, (options) => options);
  console.log((await compilation.emitAffectedFiles())[0].contents);
  process.exitCode = 3;
});`;
    const {status, stdout, stderr} = ng({'builder.cjs': builder}, 'build', 'teal');
    expect(stderr).toMatch(/^Compiling with Trellis [\d.]+\n$/);
    expect(stdout).toContain('b[_ngcontent-%COMP%] {color: teal}');
    expect(status).toBe(3);
  });

  for (const [what, files, printed] of [
    ['a build', {'builder.cjs': `${create(true)}.then(console.log)`}, 'stock\n'],
    ['a webpack build', calling(...WEBPACK, 'options = {jitMode: true}'), 'ran\n'],
  ]) {
    it(`passes on ${what} without 'aot', and says so`, () => {
      const {status, stdout, stderr} = ng(files, 'build');
      expect([status, stdout]).toEqual([0, printed]);
      expect(stderr).toContain('Not compiling with Trellis');
    });
  }

  for (const [what, files, reason] of [
    ['an older release', {[`${BUILD}/package.json`]: '{"version": "20.2.9"}'}, '20.2.9 is not'],
    [
      'a newer major release',
      {[`${BUILD}/package.json`]: '{"version": "23.0.0"}'},
      '23.0.0 is not',
    ],
    [
      'a factory that cannot be replaced',
      {[`${SEAM}/index.js`]: `exports.createAngularCompilation = async () => 'stock';`},
      'does not make its compiler where',
    ],
    ['an unknown mode', {'builder.cjs': create('"transform"')}, "'transform' is unknown"],
    [
      'an unknown call',
      {'builder.cjs': `${create(false)}.then((compilation) => compilation.initialize({}))`},
      'in an unknown way',
    ],
    ['webpack', calling(...WEBPACK), 'use-application-builder'],
    [
      'ng-packagr',
      calling('ng-packagr/src/lib/packagr.js', 'NgPackagr', 'buildAsObservable'),
      '@angular/build:library',
    ],
    [
      'a builder that goes past the factory',
      calling(
        '@angular/build/src/tools/angular/compilation/aot-compilation.js',
        'AotCompilation',
        'initialize',
      ),
      'cannot take over',
    ],
  ]) {
    it(`stops at ${what}, and says what is supported`, () => {
      const {status, stdout, stderr} = ng(files, 'build');
      expect([status, stdout]).toEqual([1, '']);
      expect(stderr).toContain(reason);
      expect(stderr).toContain('@angular/build 20.3 to 22');
    });
  }

  it('fails a build that never asked for a compiler, but no other command', () => {
    const {status, stderr} = ng({'builder.cjs': ''}, 'build');
    expect([status, stderr]).toEqual([1, jasmine.stringContaining('compiled nothing')]);
    expect(ng({'builder.cjs': ''}, 'generate')).toEqual(
      jasmine.objectContaining({status: 0, stderr: ''}),
    );
  });

  it('says when the CLI is not installed', () => {
    using workspace = new Workspace({});
    const {status, stderr} = workspace.run('ng', 'build');
    expect([status, stderr]).toEqual([1, jasmine.stringContaining('@angular/cli')]);
  });
});
