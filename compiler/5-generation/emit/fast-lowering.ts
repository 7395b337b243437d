/** Lowers TypeScript with oxc, which is many times faster than TypeScript's own emit. */
import {transform} from 'oxc-transform';
import type {CompilerOptions} from 'typescript/proto';
import {SELF_MARK} from '../../3-analysis/classes/result.ts';
import {
  baseNameOf,
  directoryOf,
  relativePath,
  resolvePath,
} from '../../1-foundations/text/paths.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import type {EmittedFile} from '../../1-foundations/typescript/outputs.ts';
import {mayAlter, mayRegroup} from './exactness.ts';
import {withoutKeepMarks} from './marks.ts';
import {inlineComment, traceMap, type EmittedMap} from './source-map.ts';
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
  if (mayAlter(text)) return null;

  const assignsFields = options.useDefineForClassFields === false;
  const result = await transform(path, text, {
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
  const {map, errors, helpersUsed} = result;
  if (errors.length > 0 || Object.keys(helpersUsed).length > 0) return null;

  const code = withHoistedEnums(withoutKeepMarks(result.code), text);
  if (code === null) return null;
  const output = outputPathOf(path, options);
  if (!map) {
    const whole = concealed ? concealed.restore(code) : code;
    return whole === null ? null : [{path: output, text: whole}];
  }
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

const EXPORTED_ENUM = /^export let (\S+)(?= = (?:\/\* @__PURE__ \*\/ )?function\(_?\1\d*\) \{)/gm;

/**
 * oxc declares an exported enum with `let`, which throws in an import cycle where TypeScript's `var`
 * reads `undefined`. Null when a `let` of the user's own could be taken for one.
 */
function withHoistedEnums(code: string, source: string): string | null {
  if (!code.includes('export let ')) return code;
  const variables = new Set(source.match(/(?<=\blet\s+)[^\s:=;]+/g));
  let isCertain = true;
  const hoisted = code.replace(EXPORTED_ENUM, (_, name: string) => {
    isCertain &&= !variables.has(name);
    return `export var ${name}`;
  });
  return isCertain ? hoisted : null;
}

function outputPathOf(path: string, {outDir, rootDir, configFilePath}: CompilerOptions): string {
  const script = path.replace(/ts$/, 'js');
  if (!outDir) return script;
  return resolvePath(
    outDir,
    relativePath(rootDir ?? directoryOf(configFilePath ?? outDir), script),
  );
}
