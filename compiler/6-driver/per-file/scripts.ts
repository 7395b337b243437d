/** Splices the definitions into a source, and lowers it where that needs no TypeScript. */
import {DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {isCodePath} from '../../1-foundations/text/paths.ts';
import type {EmittedFile} from '../../1-foundations/typescript/outputs.ts';
import type {Tsconfig} from '../../1-foundations/typescript/tsconfig.ts';
import {markNamesIn} from '../../3-analysis/classes/edits/marks.ts';
import {unmarked} from '../../3-analysis/classes/edits/unmark.ts';
import type {FileFacts} from '../../3-analysis/resolve/facts.ts';
import {formsOfExcerpts} from '../../5-generation/emit/fast/excerpts.ts';
import {FastLowering, type SurveyedFile} from '../../5-generation/emit/fast/lowering.ts';
import {finishOutput} from '../../5-generation/emit/finish.ts';
import {rewriteSource} from '../../5-generation/emit/rewrite.ts';
import {asSloppy} from '../../5-generation/emit/sloppy.ts';
import type {Spliced} from '../../5-generation/emit/splice.ts';
import {steered} from '../../5-generation/emit/typescript-6.ts';
import {HotFile} from '../../5-generation/hot/file.ts';
import type {HotScript} from '../../5-generation/hot/updates.ts';
import {encodeOutput, type EncodedOutput} from '../outputs.ts';
import {declaresGlobals} from '../stamps/surface.ts';
import type {FileStages} from './stages.ts';
import type {CompiledScript, FileTasks} from './tasks.ts';

interface Rewritten {
  readonly facts: FileFacts;
  readonly spliced: Spliced | null;
  readonly hot: HotScript | undefined;
}

export interface ScriptTasks extends Pick<
  FileTasks,
  'isForTypeScript' | 'script' | 'finishScript'
> {
  readonly splicedOf: (path: string) => Spliced | null;
}

export function scriptTasks(
  {sources, parses, resolver, analyzer}: FileStages,
  {compilerOptions: options, keepsTypeScript, keepsScriptsSloppy}: Tsconfig,
): ScriptTasks {
  const {queries} = sources;
  const mappings = Boolean(options.sourceMap || options.inlineSourceMap);
  const staysTypeScript = keepsTypeScript === true && !mappings;
  const fast = new FastLowering(resolver, options, sources);
  // No query: the result is large, and is needed again only for what TypeScript lowers.
  const rewrite = (path: string): Rewritten | null => {
    const file = isCodePath(path) && sources.read(path);
    if (!file) return null;
    const analysis = analyzer.analyzeFile(path);
    const facts = parses.factsOf(file);
    const hot = sources.options.angular._enableHmr
      ? new HotFile(analysis, facts, resolver, formsOfExcerpts(facts, resolver))
      : null;
    const spliced = rewriteSource(analysis, facts, sources.options, mappings, hot);
    return {facts, spliced, hot: hot?.describe()};
  };
  const forTypeScript = queries.derived((path: string): Rewritten | null => {
    const rewritten = rewrite(path);
    const spliced = rewritten && steered(rewritten.facts, rewritten.spliced, resolver, options);
    return rewritten && {...rewritten, spliced};
  });

  const surveyOf = queries.derived((path: string): SurveyedFile | null => {
    const facts = isCodePath(path) && fast.outputOf(path) !== null && resolver.factsOf(path);
    return facts ? fast.survey(facts, analyzer.analyzeFile(path)) : null;
  });

  /** Null if the file takes TypeScript's program. */
  const compileAlone = (path: string, output: string): CompiledScript | null => {
    const alone = (): CompiledScript | null => {
      const text = (forTypeScript(path)?.spliced ?? sources.read(path))?.text;
      return text === undefined ? null : {kind: 'alone', text, output};
    };
    if (!isCodePath(path)) return alone();
    const surveyed = surveyOf(path);
    const rewritten = surveyed && (surveyed.isForOxc ? rewrite(path) : forTypeScript(path));
    const files = rewritten ? fast.lower(surveyed, rewritten.spliced, output) : 'program';
    if (typeof files === 'string') return files === 'alone' ? alone() : null;
    return {kind: 'lowered', outputs: files.map((each) => outputOf(each, path, rewritten?.hot))};
  };

  const compile = (path: string): CompiledScript => {
    if (staysTypeScript) return {kind: 'lowered', outputs: unlowered(rewrite(path))};
    const output = fast.outputOf(path);
    const compiled = output === null ? null : compileAlone(path, output);
    if (compiled) return compiled;
    const rewritten = forTypeScript(path);
    const text = rewritten?.spliced?.text ?? null;
    const marks = rewritten && text ? markNamesIn(text, rewritten.facts) : [];
    const mayHaveTwin = !!rewritten && /\.m?ts$/.test(path) && !declaresGlobals(rewritten.facts);
    return {kind: 'spliced', text, marks, mayHaveTwin};
  };

  return {
    splicedOf: (path) => forTypeScript(path)?.spliced ?? null,
    isForTypeScript: queries.shared('is for TypeScript', (path) => {
      try {
        return !staysTypeScript && !surveyOf(path)?.isForOxc;
      } catch (error) {
        // The task below meets it again.
        if (error instanceof DiagnosticError) return false;
        throw error;
      }
    }),
    script: queries.shared(
      'script',
      (path) => {
        try {
          return compile(path);
        } catch (error) {
          if (!(error instanceof DiagnosticError)) throw error;
          return {kind: 'failed', diagnostic: error.diagnostic};
        }
      },
      {equal: Object.is},
    ),
    finishScript: queries.sharedWith(
      'traced script',
      (sourcePath, files: readonly EmittedFile[]) => {
        const rewritten = forTypeScript(sourcePath);
        const finish = (file: EmittedFile): EmittedFile => {
          if (!rewritten) return file;
          const output = finishOutput(file, rewritten.facts, rewritten.spliced, options);
          return keepsScriptsSloppy ? asSloppy(output, rewritten.facts, options) : output;
        };
        return files.map((file) => outputOf(finish(file), sourcePath, rewritten?.hot));
      },
    ),
  };
}

/** For a bundler that strips types itself. It reads JSON itself too. */
function unlowered(rewritten: Rewritten | null): EncodedOutput[] {
  if (!rewritten) return [];
  const {facts, spliced, hot} = rewritten;
  const {path} = facts.file;
  const text = spliced ? unmarked({path, text: spliced.text}, facts) : facts.file.text;
  return [outputOf({path, text}, path, hot)];
}

function outputOf(
  file: EmittedFile,
  sourcePath: string,
  hot: HotScript | undefined,
): EncodedOutput {
  return encodeOutput({...file, sourcePath, ...(hot && !file.path.endsWith('.map') && {hot})});
}
