import fs from 'node:fs';
import {Workspace} from '../../../tools/testing/workspace.ts';
import {angularPackagesOf} from './vite-packages.ts';

describe('the packages that Vite must not leave to Node', () => {
  it('include those that only another package can import, as under pnpm', () => {
    const store = 'node_modules/.store/node_modules';
    const manifest = (name, needs) => JSON.stringify({name, peerDependencies: {[needs]: '*'}});
    using w = new Workspace({
      [`${store}/outer/package.json`]: manifest('outer', '@angular/core'),
      [`${store}/inner/package.json`]: manifest('inner', '@angular/common'),
      [`${store}/plain/package.json`]: manifest('plain', 'rxjs'),
    });
    fs.symlinkSync('.store/node_modules/outer', w.pathOf('node_modules/outer'));
    const names = angularPackagesOf(w.root);
    expect(names).toEqual(jasmine.arrayContaining(['outer', 'inner', '@angular/common']));
    expect(names).not.toContain('plain');
  });
});
