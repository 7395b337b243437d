import {compiledEntries} from './import-paths.ts';

describe('the entries of a package.json', () => {
  it('name outputs in place of sources', () => {
    const entries = (main, types, part) => ({
      '.': {types, default: [main]},
      './*': part,
      './own': './own.d.ts',
      './no': null,
    });
    expect(compiledEntries(entries('./a.ts', './a.ts', './src/*.mts'), 'exports')).toEqual(
      entries('./a.js', './a.d.ts', './src/*.mjs'),
    );
  });

  it('do so for the files that `browser` replaces, and not for the names of exports', () => {
    const entries = {'./a.ts': './b.ts', fs: false};
    expect(compiledEntries(entries, 'browser')).toEqual({'./a.js': './b.js', fs: false});
    expect(compiledEntries(entries, 'exports')).toEqual({'./a.ts': './b.js', fs: false});
  });
});
