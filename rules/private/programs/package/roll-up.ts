/** Joins a package's declaration files into one for each entry point. */
import path from 'node:path';
import {rolldown} from 'rolldown';
import {createFakeJsPlugin} from 'rolldown-plugin-dts';
import {BuildError} from '../action.ts';
import {compiledFrom, isRelative} from '../modules.ts';

/**
 * `files` are declaration files by place, with every import relative or published. `entries` are
 * some of those places, by the name of the file to make. Returns the files by name.
 */
export async function rollUp(
  files: ReadonlyMap<string, string>,
  entries: Readonly<Record<string, string>>,
): Promise<Map<string, string>> {
  try {
    await using bundle = await rolldown({
      cwd: '/',
      input: Object.fromEntries(
        Object.entries(entries).map(([name, place]) => [`${name}.d`, `/${place}`]),
      ),
      tsconfig: false,
      logLevel: 'silent',
      plugins: [
        {
          name: 'typings',
          resolveId(specifier, importer) {
            if (!importer) return specifier;
            if (!isRelative(specifier)) return {id: specifier, external: true};
            return compiledFrom(path.posix.join(path.posix.dirname(importer), specifier), 'typing');
          },
          load: (id) => files.get(id.slice(1)),
        },
        // A file that is imported for its effects may declare globals.
        createFakeJsPlugin({sourcemap: false, cjsDefault: false, sideEffects: true}),
      ],
    });
    const {output} = await bundle.generate({
      format: 'es',
      entryFileNames: '[name].ts',
      chunkFileNames: '_chunk-[hash].js',
    });
    return new Map(
      output.flatMap((file) => (file.type === 'chunk' ? [[file.fileName, file.code]] : [])),
    );
  } catch (error) {
    throw new BuildError(
      `The typings cannot be rolled up: ${error instanceof Error ? error.message : String(error)}`,
    );
  }
}
