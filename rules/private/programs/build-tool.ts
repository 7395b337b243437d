/** Builds a `node_tool`. Node runs this file as it is, so it imports nothing but Node's modules. */
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {parseArgs} from 'node:util';
import type {Plugin} from 'esbuild';

const {values} = parseArgs({
  args: fs.readFileSync(process.argv[2].slice(1), 'utf8').trimEnd().split('\n'),
  options: {
    out: {type: 'string', default: ''},
    entry: {type: 'string', default: ''},
    esbuild: {type: 'string', default: ''},
    copy: {type: 'string', multiple: true, default: []},
  },
});

/** Bazel digests and sends the name of each file of a tool with every action, so fewer is faster. */
const NEVER_LOADED = /\.(md|map)$|(?<!\/lib(\.[^/]+)?)\.d\.[cm]?ts$/;

/** The files of a package, without those of the packages inside it and its BUILD file. */
function filesAt(root: string): string[] {
  if (!fs.statSync(root).isDirectory()) return [root];
  return fs
    .readdirSync(root)
    .filter((name) => !/^(node_modules|BUILD(\.bazel)?|.*\.trellis-layout)$/.test(name))
    .flatMap((name) => filesAt(`${root}/${name}`));
}

const copied = new Set<string>();
for (const file of values.copy.flatMap(filesAt)) {
  const place = file.slice(file.indexOf('node_modules/'));
  if (NEVER_LOADED.test(place)) continue;
  copied.add(
    place
      .split('/', place.includes('node_modules/@') ? 3 : 2)
      .slice(1)
      .join('/'),
  );
  fs.mkdirSync(path.dirname(path.join(values.out, place)), {recursive: true});
  fs.copyFileSync(file, path.join(values.out, place));
}

const esbuild: typeof import('esbuild') = createRequire(import.meta.url)(
  path.resolve(values.esbuild),
);

/** Outside a sandbox the node_modules above the sources is the user's, which is no input. */
const fromOwnPackages: Plugin = {
  name: 'own-packages',
  setup({onResolve, resolve}) {
    const resolveDir = path.resolve(values.esbuild, '../..');
    onResolve({filter: /^[^./]/}, ({path: specifier, importer, kind}) =>
      importer && !path.relative('.', importer).split('/').includes('node_modules')
        ? resolve(specifier, {kind, resolveDir})
        : undefined,
    );
  },
};

await esbuild.build({
  entryPoints: {main: `./${values.entry}`},
  outdir: values.out,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  mainFields: ['module', 'main'],
  external: [...copied],
  plugins: [fromOwnPackages],
  preserveSymlinks: true,
  tsconfigRaw: {compilerOptions: {verbatimModuleSyntax: true}},
  // Bundled CommonJS packages still require Node's modules.
  banner: {
    js: `const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);`,
  },
  logLevel: 'error',
});
fs.writeFileSync(path.join(values.out, 'package.json'), '{"type": "module"}\n');
