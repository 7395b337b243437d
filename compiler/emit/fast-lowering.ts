/** Lowers TypeScript with oxc, which is many times faster than TypeScript's own emit. */
import {transform} from 'oxc-transform';
import type {CompilerOptions} from 'typescript/proto';
import {baseNameOf, directoryOf, relativePath, resolvePath} from '../text/paths.ts';
import type {EmittedFile} from '../typescript/outputs.ts';
import type {SourceText} from '../text/source.ts';
import {SELF_MARK} from '../analyze/result.ts';
import {mayRegroup} from './exactness.ts';
import {withoutKeepMarks} from './marks.ts';
import {inlineComment, traceMap, type SourceMap} from './source-map.ts';
import type {Spliced} from './splice.ts';
import {Concealed} from './stand-ins.ts';

/** The files that TypeScript would write for this source, or null if only TypeScript can. */
export async function lowerFast(
  file: SourceText,
  spliced: Spliced | null,
  options: CompilerOptions,
): Promise<EmittedFile[] | null> {
  const {path} = file;
  const sourcemap = options.sourceMap || options.inlineSourceMap;
  const concealed = spliced?.inert.length ? new Concealed(spliced) : null;
  const {text} = concealed ?? spliced ?? file;
  // Extraction reads where each expression of a message ends, which oxc's maps do not say.
  if (sourcemap && text.includes('$localize')) return null;
  // Only TypeScript's lowering is followed by `unmarked`.
  if (spliced && (text.includes(SELF_MARK) || mayRegroup(text))) return null;

  const assignsFields = options.useDefineForClassFields === false;
  const {
    code: marked,
    map,
    errors,
    helpersUsed,
  } = await transform(path, text, {
    sourceType: 'module',
    target: 'es2022',
    sourcemap,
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
  if (!map) {
    const whole = concealed ? concealed.restore(code) : code;
    return whole === null ? null : [{path: output, text: whole}];
  }
  const own: SourceMap = {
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

function outputPathOf(path: string, {outDir, rootDir, configFilePath}: CompilerOptions): string {
  const script = path.replace(/ts$/, 'js');
  if (!outDir) return script;
  return resolvePath(
    outDir,
    relativePath(rootDir ?? directoryOf(configFilePath ?? outDir), script),
  );
}
