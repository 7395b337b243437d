import fs from 'node:fs';
import {Workspace} from '../../../tools/testing/workspace.ts';
import {Flags} from './flag-file.ts';
import {MemoryBound} from './memory-bound.ts';

describe('the memory bound', () => {
  const request = new Flags(['--memory-file=bazel-out/bound.txt']);
  const home = process.cwd();
  let w;
  beforeEach(() => {
    w = new Workspace({
      'bazel-out/bound.txt': '700',
      'bazel-out/a.d.ts': '',
      'sandbox/bazel-out/b': '',
    });
  });
  afterEach(() => {
    process.chdir(home);
    w[Symbol.dispose]();
  });

  it('follows the build setting, unless the worker was started with one', () => {
    process.chdir(w.root);
    const bound = new MemoryBound(undefined);
    expect(bound.megabytesFor(request, [])).toBe(700);
    w.write({'bazel-out/bound.txt': '800'});
    expect(bound.megabytesFor(request, [])).toBe(800);
    expect(new MemoryBound('900').megabytesFor(request, [])).toBe(900);
  });

  it('reaches a worker in a sandbox', () => {
    process.chdir(w.pathOf('sandbox'));
    fs.symlinkSync(w.pathOf('bazel-out/a.d.ts'), 'bazel-out/a.d.ts');
    const bound = new MemoryBound(undefined);
    expect(bound.megabytesFor(request, ['a.ts'])).toBe(1500);
    expect(bound.megabytesFor(request, ['a.ts', 'bazel-out/a.d.ts'])).toBe(700);
    expect(bound.megabytesFor(request, ['a.ts'])).toBe(700);
  });
});
