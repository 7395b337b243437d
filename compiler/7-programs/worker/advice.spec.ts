import {tsconfig, Workspace} from '../../../tools/testing/workspace.ts';
import {Builder} from './builder.ts';

const STORE = 'node_modules/.pnpm';
/** A package as pnpm lays it out for the folder `web`. Its scripts are listed, and are no inputs. */
const installed = (name, files, scripts = [], manifest = {}) => {
  const place = `${STORE}/${name.replace('/', '+')}/node_modules/${name}`;
  const link = `web/node_modules/${name}`;
  const all = {
    ...files,
    'package.json': JSON.stringify({name, version: '1.0.0', ...manifest}),
    '.trellis-listing': scripts.join('\n'),
    'package.trellis-layout': `--link=${link}\t${place}\n--label=${link}\t@deps//${link}`,
  };
  return Object.entries(all).map(([file, text]) => [`external/deps/${place}/${file}`, text]);
};

const PACKAGES = Object.fromEntries([
  ...installed('typed', {'index.d.ts': 'export {};', 'data.json': '{"a": 1}'}, [
    'index.js',
    'effect.js',
  ]),
  ...installed('closed', {'index.d.ts': 'export {};'}, ['inner.js'], {exports: './index.js'}),
  ...installed('@scope/untyped', {}, ['index.js']),
  ...installed('indirect', {}, ['index.js']),
  ['kit/package.json', '{"types": "dist/index.d.ts"}'],
  ['kit/package.trellis-layout', '--link=web/node_modules/kit\tkit'],
]);

describe("the worker's advice", () => {
  const home = process.cwd();
  let w, builder;
  beforeAll(() => {
    w = new Workspace(PACKAGES);
    builder = new Builder();
    process.chdir(w.root);
  });
  afterAll(async () => {
    process.chdir(home);
    await builder.reset();
    w[Symbol.dispose]();
  });

  /** For each line that has an error, its code and the advice that follows. */
  async function errorsIn(lines, {options = {}, action = ['--marker=checked']} = {}) {
    const paths = {'@app/*': ['./shared/*']};
    w.write({
      'web/a.ts': lines.join('\n'),
      'web/b.ts': 'export {};',
      'web/loose.js': 'export const a = 1;',
      'tsconfig.json': tsconfig({paths, ...options}),
    });
    const args = [
      ...'--label=//web:a --directory=web --mode=full --tsconfig=tsconfig.json --input=tsconfig.json'.split(
        ' ',
      ),
      ...['a.ts', 'b.ts', 'loose.js'].map((name) => `--src=web/${name}`),
      ...Object.keys(PACKAGES).map((file) => `--input=${file}`),
      ...['typed', 'closed', '@scope/untyped'].map(
        (name) => `--importable=web/node_modules/${name}`,
      ),
      ...action,
    ];
    const {output} = await builder.handle({args, digests: new Map()});
    return output
      .split(/^(?=(?:\S+ - )?(?:error|warning) T)/m)
      .filter(Boolean)
      .map((text) =>
        [
          /T[SR]\d+/.exec(text)[0],
          ...(/^ +(?:Add|Have|Install|List) .*/m.exec(text)?.map((each) => each.trim()) ?? []),
        ].join(' '),
      );
  }

  it('is not needed for scripts and JSON that are there', async () => {
    const lines = [
      `import 'typed/effect.js';`,
      `import '@scope/untyped';`,
      `import './loose.js';`,
      `import data from 'typed/data.json'; data.a satisfies number;`,
    ];
    expect(await errorsIn(lines)).toEqual([]);
  });

  it('names a dependency where that is the cure', async () => {
    const specifiers = [
      'absent/part',
      '../ui/button',
      '@app/money',
      '@scope/untyped',
      './loose.js',
      'kit',
    ];
    expect(
      await errorsIn(specifiers.map((each, index) => `export * as m${index} from '${each}';`)),
    ).toEqual([
      'TS2307 Add "@deps//web/node_modules/absent", or the target that has this package_name, to the deps of //web:a.',
      'TS2307 Add the target that compiles ui/button to the deps of //web:a.',
      'TS2307 Add the target that compiles shared/money to the deps of //web:a.',
      jasmine.stringMatching(
        /^TS7016 Install @types\/scope__untyped .* add "@deps\/\/web\/node_modules\/@types\/scope__untyped"/,
      ),
      'TS7016 List web/loose.d.ts in srcs beside the script.',
      jasmine.stringMatching(/^TS2307 Have kit\/package.json lead this import to a source/),
    ]);
  });

  it('names none where the import is at fault', async () => {
    const specifiers = ['typed/absent', 'closed/inner.js', './a.css', '#internal', 'virtual:icons'];
    expect(await errorsIn(specifiers.map((each) => `import '${each}';`))).toEqual(
      specifiers.map(() => 'TS2882'),
    );
    const options = {resolveJsonModule: false};
    expect(await errorsIn([`export * from 'typed/data.json';`], {options})).toEqual(['TS2732']);
  });

  it('holds the import of a script to deps', async () => {
    expect(await errorsIn([`import 'indirect';`], {action: ['--manifest=manifest']})).toEqual([
      'TR7001 Add "@deps//web/node_modules/indirect" to the deps of //web:a.',
    ]);
  });

  it('lets the import of a script be, where the target declares its module', async () => {
    w.write({'web/modules.d.ts': `declare module 'indir*';`});
    const action = ['--manifest=manifest', '--src=web/modules.d.ts'];
    expect(await errorsIn([`import 'indirect';`], {action})).toEqual([]);
  });

  it('refuses to take types from a script', async () => {
    const options = {allowJs: true, maxNodeModuleJsDepth: 1, strict: false};
    for (const action of [['--manifest=manifest'], ['--marker=checked']]) {
      expect(await errorsIn([`import {a} from '@scope/untyped'; a();`], {options, action})).toEqual(
        ['TR7005'],
      );
    }
  });
});
