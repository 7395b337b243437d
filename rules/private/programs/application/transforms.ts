/** What happens to a script's text on its way into a bundle. */
import fs from 'node:fs';
import path from 'node:path';
import type {PartialMessage, Plugin} from 'esbuild';
import {hasErrors} from '../../../../compiler/1-foundations/diagnostics/diagnostic.ts';
import {formatDiagnostics} from '../../../../compiler/1-foundations/diagnostics/format.ts';
import {linkFile} from '../../../../compiler/5-generation/link/link.ts';
import {SourceText} from '../../../../compiler/1-foundations/text/source.ts';

export interface Transformed {
  readonly text: string;
  readonly errors?: readonly string[];
  readonly warnings?: readonly string[];
}

export type ScriptTransform = (text: string, file: string) => Transformed;

/** esbuild lets one plugin load a file, so this one runs all the transforms in order. */
export const transforming = (root: string, transforms: readonly ScriptTransform[]): Plugin => ({
  name: 'trellis',
  setup({onLoad}) {
    onLoad({filter: /\.[cm]?js$/}, ({path: file}) => {
      const original = fs.readFileSync(file, 'utf8');
      const results: Transformed[] = [];
      let contents = original;
      for (const transform of transforms) {
        const result = transform(contents, file);
        results.push(result);
        contents = result.text;
      }
      const said = (kind: 'errors' | 'warnings'): PartialMessage[] =>
        results
          .flatMap((result) => result[kind] ?? [])
          .map((text) => ({text: `${path.relative(root, file)}: ${text}`}));
      return {
        ...(contents !== original && {contents}),
        errors: said('errors'),
        warnings: said('warnings'),
      };
    });
  },
});

/**
 * Links what no action has: targets built in partial mode, and packages that use Angular without
 * saying so in their package.json.
 */
export const linking =
  (jit: boolean): ScriptTransform =>
  (source, file) => {
    const {text, diagnostics} = linkFile(new SourceText(file, source), {jit});
    const report = formatDiagnostics(diagnostics, {cwd: path.dirname(file), style: 'plain'});
    return {text, errors: hasErrors(diagnostics) ? [report] : []};
  };
