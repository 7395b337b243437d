// Bundles the command and the API into dist/, with the typings of the API.
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {isolatedDeclarationSync} from 'oxc-transform';
import manifest from '../package.json' with {type: 'json'};

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = path.resolve(process.argv[2] ?? path.join(root, 'dist'));
const libraries = {
  api: 'compiler/7-programs/api/index.ts',
  vite: 'compiler/7-programs/plugins/vite.ts',
  esbuild: 'compiler/7-programs/plugins/esbuild.ts',
};

/** To import one of its own modules, Node runs all its getters, which load streams and more. */
const lazyBuiltins = {
  name: 'lazy-builtins',
  setup({onResolve, onLoad}) {
    onResolve({filter: /^node:/}, ({path}) => ({path, namespace: 'builtin'}));
    onLoad({filter: /^/, namespace: 'builtin'}, ({path}) => ({
      contents: `module.exports = process.getBuiltinModule(${JSON.stringify(path)});`,
    }));
  },
};

fs.rmSync(dist, {recursive: true, force: true});
await build({
  absWorkingDir: root,
  entryPoints: {
    trellis: 'bin/trellis.ts',
    'chunks/stage-thread': 'compiler/6-driver/threads/stage-thread.ts',
    'chunks/link-thread': 'compiler/5-generation/link/link-thread.ts',
    'chunks/ngc-process': 'compiler/7-programs/verify/ngc-process.ts',
    'chunks/compiler-thread': 'compiler/7-programs/angular-cli/compiler-thread.ts',
    'chunks/linker-thread': 'compiler/7-programs/angular-cli/linker-thread.ts',
    register: 'compiler/7-programs/angular-cli/register.ts',
    ...libraries,
  },
  outdir: dist,
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  // Node reads, decodes and sums all of a module's text at each start. Names stay, for stack traces.
  minifyWhitespace: true,
  lineLimit: 200,
  plugins: [lazyBuiltins],
  external: Object.keys({...manifest.dependencies, ...manifest.devDependencies}).filter(
    (name) => name !== 'typescript',
  ),
});
// TypeScript's client is in the bundle, since loading its many modules takes longer than Node's start.
const typescript = path.dirname(fileURLToPath(import.meta.resolve('typescript/package.json')));
for (const name of ['LICENSE', 'NOTICE.txt']) {
  fs.copyFileSync(path.join(typescript, name), path.join(dist, `typescript-${name}`));
}

const typed = new Set(Object.values(libraries).map((file) => path.join(root, file)));
for (const file of typed) {
  const {code, errors} = isolatedDeclarationSync(file, fs.readFileSync(file, 'utf8'));
  if (errors.length > 0) throw new Error(errors.map((error) => error.codeframe).join('\n'));
  const typings = code.replace(/from "(\.[^"]+)\.ts"/g, (_, stem) => {
    typed.add(path.resolve(path.dirname(file), `${stem}.ts`));
    return `from "${stem}.js"`;
  });
  const output = path.join(dist, 'types', path.relative(path.join(root, 'compiler'), file));
  fs.mkdirSync(path.dirname(output), {recursive: true});
  fs.writeFileSync(output.replace(/ts$/, 'd.ts'), typings);
}
