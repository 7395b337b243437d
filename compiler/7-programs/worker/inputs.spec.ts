import {Workspace} from '../../../tools/testing/workspace.ts';
import {DeclaredInputs} from './inputs.ts';
import {PackageLayout} from './packages.ts';

describe('the declared inputs', () => {
  const FILES = {
    'a.trellis-places/a.ts': '1',
    'a.trellis-places/store/p/package.json': '{}',
    'a.trellis-places/store/p/.trellis-listing': 'only/scripts/x.js',
    'a.trellis-places/a.trellis-layout': '--link=node_modules/p\tstore/p',
  };
  function show(w, digest, inputs = new DeclaredInputs()) {
    const paths = Object.keys(FILES).map((name) => w.pathOf(name));
    inputs.show(
      paths,
      new PackageLayout(paths),
      new Map(),
      new Map(digest ? [[paths[0], digest]] : []),
    );
    return inputs;
  }

  it('show the scripts of a package through a link, and no others', () => {
    using w = new Workspace(FILES);
    const kindOf = (name) => show(w).kindOf(`/workspace/node_modules/p/${name}`);
    expect(['only/scripts/x.js', 'only', 'only/y.js'].map(kindOf)).toEqual([
      'file',
      'directory',
      undefined,
    ]);
    expect(show(w).readDirectory('/workspace/node_modules/p')).toEqual(['package.json', 'only']);
  });

  it('keep a version under a digest of any function, until the digest or the file changes', () => {
    using w = new Workspace(FILES);
    const inputs = new DeclaredInputs();
    const versionUnder = (digest) => {
      show(w, digest, inputs).readFile('/workspace/a.ts');
      return inputs.versionOf('/workspace/a.ts');
    };
    const first = versionUnder('no hash at all');
    expect(first).toBeDefined();
    expect(versionUnder('no hash at all')).toBe(first);
    expect(versionUnder('another')).not.toBe(first);
    expect(versionUnder(undefined)).toBeUndefined();
    w.write({'a.trellis-places/a.ts': '22'});
    expect(versionUnder('no hash at all')).not.toBe(first);
  });
});
