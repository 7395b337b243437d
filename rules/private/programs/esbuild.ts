/** esbuild over a staged workspace. */
import path from 'node:path';
import {build, type BuildOptions, type Metafile, type Plugin} from 'esbuild';
import {BuildError, writeFile} from './action.ts';
import type {Modules} from './modules.ts';

/** Bundles into `out`. Paths in the options and the result count from `root`. */
export async function bundle(root: string, out: string, options: BuildOptions): Promise<Metafile> {
  const {outputFiles, metafile} = await build({
    bundle: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    logLevel: 'warning',
    ...options,
    // Comments, source maps and hashes hold paths, which must be the same in every checkout.
    absWorkingDir: root,
    outdir: root,
    tsconfigRaw: {},
    write: false,
    metafile: true,
  }).catch((error: unknown) => {
    // esbuild has printed its messages.
    throw error instanceof Error && 'errors' in error ? new BuildError('Bundling failed.') : error;
  });
  for (const file of outputFiles) {
    writeFile(path.join(out, path.relative(root, file.path)), file.contents);
  }
  return metafile;
}

/** Resolves `package_name`s, tsconfig's `paths` and package.json's `imports`. */
export const firstParty = (root: string, modules: Modules): Plugin => ({
  name: 'first-party',
  setup({onResolve, resolve}) {
    modules.writeScopes(root);
    onResolve(
      {filter: /^[^./]/},
      async ({path: specifier, importer, namespace, kind, with: attributes}) => {
        const from = path.relative(root, importer);
        const place = modules.resolve(specifier, from);
        if (place !== undefined) return {path: path.join(root, place)};
        for (const alias of modules.aliasesOf(specifier, from)) {
          const options = {importer, namespace, kind, with: attributes, resolveDir: root};
          const found = await resolve(`./${alias}`, options);
          if (found.errors.length === 0) return found;
        }
        return undefined;
      },
    );
  },
});
