/** Lowers TypeScript with oxc, which is many times faster than TypeScript's own emit. */
import {transform} from 'oxc-transform';
import type {CompilerOptions} from 'typescript/proto';
import {baseNameOf, directoryOf, relativePath, resolvePath} from '../text/paths.ts';
import type {EmittedFile} from '../typescript/outputs.ts';
import {withoutKeepMarks} from './marks.ts';
import {inlineComment, type SourceMap} from './source-map.ts';

/** The files that TypeScript would write for this source, or null if only TypeScript can. */
export async function lowerFast(
  path: string,
  text: string,
  options: CompilerOptions,
  trace: (map: SourceMap) => SourceMap,
): Promise<EmittedFile[] | null> {
  const assignsFields = options.useDefineForClassFields === false;
  const {
    code: marked,
    map,
    errors,
    helpersUsed,
  } = await transform(path, text, {
    sourceType: 'module',
    target: 'es2022',
    sourcemap: options.sourceMap || options.inlineSourceMap,
    assumptions: {setPublicClassFields: assignsFields},
    // Decorators that are not Angular's need a helper, which sends the file to TypeScript.
    decorator: {legacy: true},
    typescript: {
      removeClassFieldsWithoutInitializer: assignsFields,
      onlyRemoveTypeImports: options.verbatimModuleSyntax,
    },
  });
  if (errors.length > 0 || Object.keys(helpersUsed).length > 0) return null;

  const code = withoutKeepMarks(marked);
  const output = outputPathOf(path, options);
  if (!map) return [{path: output, text: code}];
  const traced = trace({
    version: 3,
    file: baseNameOf(output),
    sourceRoot: '',
    sources: [relativePath(directoryOf(output), path)],
    names: map.names,
    mappings: map.mappings,
    ...(options.inlineSources && {sourcesContent: [text]}),
  });
  if (options.inlineSourceMap) return [{path: output, text: code + inlineComment(traced)}];
  return [
    {path: `${output}.map`, text: JSON.stringify(traced)},
    {path: output, text: `${code}//# sourceMappingURL=${encodeURI(baseNameOf(output))}.map`},
  ];
}

function outputPathOf(path: string, {outDir, rootDir, configFilePath}: CompilerOptions): string {
  const script = path.replace(/ts$/, 'js');
  if (!outDir) return script;
  return resolvePath(
    outDir,
    relativePath(rootDir ?? directoryOf(configFilePath ?? outDir), script),
  );
}
