/** The packages that the monorepo's registry has. Each says its version in its types and at run time. */
import type {Files} from '../../../testing/workspace.ts';

function published(release: string, manifest: object, files: Record<string, string>): Files {
  const at = release.lastIndexOf('@');
  const [name, version] = [release.slice(0, at), release.slice(at + 1)];
  const all = {
    'package.json': JSON.stringify({name, version, type: 'module', main: 'index.js', ...manifest}),
    ...files,
  };
  return Object.fromEntries(
    Object.entries(all).map(([file, text]) => [`${release.replace(/^@|\//g, '')}/${file}`, text]),
  );
}

const saying = (version: number): Record<string, string> => ({
  'index.js': `export const version = ${version};\n`,
  'index.d.ts': `export const version: ${version};\n`,
  '_index.scss': `$version: ${version};\n`,
});

const passingOn = (name: string): Record<string, string> => ({
  'index.js': `export * from '${name}';\n`,
  'index.d.ts': `export * from '${name}';\n`,
  '_index.scss': `@forward '${name}';\n`,
});

export const PUBLISHED: Files = {
  ...published('shape@1.0.0', {}, saying(1)),
  ...published('shape@2.0.0', {}, saying(2)),
  ...published('old-user@1.0.0', {dependencies: {shape: '1.0.0'}}, passingOn('shape')),
  ...published('new-user@1.0.0', {dependencies: {shape: '2.0.0'}}, passingOn('shape')),
  ...published('plugin@1.0.0', {peerDependencies: {shape: '*'}}, passingOn('shape')),
  ...published('patched@1.0.0', {}, saying(1)),
  ...published('hoisted@3.0.0', {}, saying(3)),
  ...published('holder@1.0.0', {dependencies: {hoisted: '3.0.0', ghost: '1.0.0'}}, {}),
  ...published('ghost@1.0.0', {dependencies: {holder: '1.0.0'}}, passingOn('hoisted')),
  ...published('elsewhere@1.0.0', {os: ['sunos']}, {}),
  ...published(
    'packed@1.0.0',
    {
      dependencies: {inner: '4.0.0'},
      bundledDependencies: ['inner'],
      optionalDependencies: {elsewhere: '1.0.0'},
    },
    {
      ...passingOn('inner'),
      'node_modules/inner/package.json':
        '{"name": "inner", "version": "4.0.0", "type": "module", "main": "index.js"}',
      ...Object.fromEntries(
        Object.entries(saying(4)).map(([file, text]) => [`node_modules/inner/${file}`, text]),
      ),
    },
  ),
  ...published(
    'state@1.0.0',
    {},
    {'index.js': 'export const state = {};\n', 'index.d.ts': 'export const state: object;\n'},
  ),
  ...published(
    'untyped@1.0.0',
    {},
    {
      'index.js': 'export const a = 1;\n',
      'effects/mark.js': 'globalThis.marked = 5;\n',
      'data.json': '{"size": 6}',
    },
  ),
  ...published(
    'settings@1.0.0',
    {},
    {'tsconfig.json': '{"compilerOptions": {"module": "preserve"}}'},
  ),
  ...published('@types/site@1.0.0', {}, {'index.d.ts': 'type SiteNumber = number;\n'}),
};
