import fs from 'node:fs';
import path from 'node:path';
import type {Plugin} from 'esbuild';
import {messageOf} from '../../../compiler/7-programs/application/esbuild-messages.ts';
import {isExternal} from '../../../compiler/7-programs/application/esbuild-scripts.ts';
import {problemAt} from '../../../compiler/7-programs/application/problems.ts';
import {resolveReferences} from '../../../compiler/7-programs/application/styles/references.ts';
import {resolveFromSheet} from '../../../compiler/7-programs/application/styles/resolve.ts';
import {StyleError, traced} from '../../../compiler/7-programs/application/styles/sheet.ts';
import type {Bundling} from './bundling.ts';
import {stagedFiles} from './stage.ts';

/** For global sheets and those that scripts import. esbuild does all but what Sass has obscured. */
export const loadingSheets = ({root, external}: Bundling): Plugin => ({
  name: 'sheets',
  setup({onResolve, onLoad}) {
    // A URL that starts with a slash is the server's to resolve.
    onResolve({filter: /^\//}, ({kind}) =>
      kind === 'url-token' || kind === 'import-rule' ? {external: true} : undefined,
    );
    onResolve({filter: /^\..*\.s[ac]ss$/}, ({path: specifier, resolveDir}) => {
      const compiled = path.join(resolveDir, specifier.replace(/\.s[ac]ss$/, '.css'));
      return fs.existsSync(compiled) ? {path: compiled} : undefined;
    });
    onLoad({filter: /\.css$/, namespace: 'file'}, async ({path: file}) => {
      const text = fs.readFileSync(file, 'utf8');
      if (file.includes('/node_modules/') || !traced(file, text).map) return undefined;
      try {
        const contents = await resolveReferences(file, text, {
          resolve: (specifier, directory) =>
            resolveFromSheet(specifier, directory, stagedFiles(root)),
          load: (imported) => fs.readFileSync(imported, 'utf8'),
          publish: (found) => `./${path.relative(path.dirname(file), found)}`,
          isServed: ({specifier}) => isExternal(specifier, external),
        });
        return {contents, loader: 'default'};
      } catch (error) {
        if (!(error instanceof StyleError)) throw error;
        return {errors: [messageOf(problemAt(error.position, error.message))]};
      }
    });
  },
});
