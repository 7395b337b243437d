import {placeOf} from './layout.ts';

describe('placeOf', () => {
  const PLACES = {
    'app/main.ts': 'app/main.ts',
    'bazel-out/k8-fastbuild/bin/app/main.js': 'app/main.js',
    'bazel-out/k8-fastbuild/bin/bin/main.js': 'bin/main.js',
    'bazel-out/k8-fastbuild/bin/external/lib+/a.js': 'external/lib+/a.js',
    'bazel-out/lib+/k8-fastbuild/bin/a.js': 'external/lib+/a.js',
    '../lib+/a.ts': 'external/lib+/a.ts',
    'bazel-out/k8-opt/bin/app/x.trellis-places/ui/a.css': 'ui/a.css',
    'external/npm/web/node_modules/rxjs/index.js': 'web/node_modules/rxjs/index.js',
    '../npm/external/lib+/node_modules/rxjs/a.js': 'external/lib+/node_modules/rxjs/a.js',
    '../npm/folders.trellis-places/packages/kit/a.js': 'packages/kit/a.js',
    'bazel-out/k8-opt/bin/external/lib+/node_modules/a': 'external/lib+/node_modules/a',
  };
  for (const [path, place] of Object.entries(PLACES)) {
    it(`puts ${path} at ${place}`, () => expect(placeOf(path)).toBe(place));
  }
});
