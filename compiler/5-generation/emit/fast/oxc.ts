/** Lowers TypeScript with oxc, which is many times faster than TypeScript's own emit. */
import {transformSync} from 'oxc-transform';
import type {CompilerOptions} from 'typescript/proto';
import {baseNameOf, directoryOf, relativePath} from '../../../1-foundations/text/paths.ts';
import type {EmittedFile} from '../../../1-foundations/typescript/outputs.ts';
import type {FileFacts} from '../../../3-analysis/resolve/facts.ts';
import {unmarked} from '../../../3-analysis/classes/edits/unmark.ts';
import {inlineComment, traceMap, type EmittedMap} from '../source-map.ts';
import type {Spliced} from '../splice.ts';
import {withoutEmptyExports} from './empty-exports.ts';
import {Concealed} from './stand-ins.ts';

/** The files that TypeScript would write for this source, or null if oxc finds that it cannot. */
export function lowerWithOxc(
  facts: FileFacts,
  spliced: Spliced | null,
  output: string,
  options: CompilerOptions,
): EmittedFile[] | null {
  const {file} = facts;
  const {path} = file;
  const sourcemap = options.sourceMap || options.inlineSourceMap;
  const concealed = spliced?.inert.length ? new Concealed(spliced) : null;
  const {text} = concealed ?? spliced ?? file;

  const assignsFields = options.useDefineForClassFields === false;
  // On Node's own threads it would spare this one next to nothing, and take 25 MB more.
  const result = transformSync(path, text, {
    sourceType: 'module',
    // TypeScript lowers none of the known forms for a target from ES2022 on.
    target: 'esnext',
    sourcemap,
    assumptions: {setPublicClassFields: assignsFields},
    typescript: {
      removeClassFieldsWithoutInitializer: assignsFields,
      onlyRemoveTypeImports: options.verbatimModuleSyntax,
    },
  });
  const {map, errors, helpersUsed} = result;
  if (errors.length > 0 || Object.keys(helpersUsed).length > 0) return null;

  const lowered = withoutEmptyExports(result.code, facts, options);
  const whole = concealed ? concealed.restore(lowered) : lowered;
  if (whole === null) return null;
  const code = spliced ? unmarked({path: output, text: whole}, facts) : whole;
  if (!map) return [{path: output, text: code}];
  const own: EmittedMap = {
    version: 3,
    file: baseNameOf(output),
    sourceRoot: '',
    sources: [relativePath(directoryOf(output), path)],
    names: map.names,
    mappings: map.mappings,
    ...(options.inlineSources && {sourcesContent: [text]}),
  };
  const traced = spliced ? traceMap(own, spliced, file) : own;
  if (options.inlineSourceMap) return [{path: output, text: code + inlineComment(traced)}];
  return [
    {path: `${output}.map`, text: JSON.stringify(traced)},
    {path: output, text: `${code}//# sourceMappingURL=${encodeURI(baseNameOf(output))}.map`},
  ];
}
