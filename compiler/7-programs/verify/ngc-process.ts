/** The process that `Ngc` starts. Its argument is the directory of `@angular/compiler-cli`. */
import fs from 'node:fs';
import {createRequire} from 'node:module';
import {pathToFileURL} from 'node:url';
import type {OutputFile} from '../../6-driver/types.ts';
import type {Severity} from '../../1-foundations/diagnostics/diagnostic.ts';
import {fileOf} from './compiler.ts';
import type {NgcCompileRequest, Linked, LinkRequest, CompileOutcome, Report} from './compiler.ts';
import {emitting} from './emitting.ts';
import type {NgcRequest, NgcResponse} from './ngc.ts';
import {isPreprocessed, PreparedStyles, type StyleTreatment} from './styles.ts';

// The little that is used of ngc, its TypeScript and its Babel.
interface SourceFile {
  readonly fileName: string;
  getLineAndCharacterOfPosition(offset: number): {line: number; character: number};
}
interface MessageChain {
  readonly messageText: string;
  readonly next?: readonly MessageChain[];
}
interface NgcDiagnostic {
  readonly code: number;
  readonly category: number;
  readonly messageText: string | MessageChain;
  readonly file?: SourceFile;
  readonly start?: number;
}
interface CompilerHost {
  getSourceFile(path: string, language: unknown, ...rest: unknown[]): SourceFile | undefined;
  writeFile(path: string, text: string, bom: boolean, _: unknown, from?: SourceFile[]): void;
  readFile(path: string): string | undefined;
  readResource?(path: string): string | Promise<string>;
  transformResource?(
    text: string,
    context: {containingFile: string; resourceFile: string | null},
  ): Promise<{content: string} | null>;
}
interface NgcProgram {
  loadNgStructureAsync(): Promise<void>;
  emit(): {diagnostics: readonly NgcDiagnostic[]};
}
interface CompilerCli {
  readConfiguration(project: string, overrides: object): {options: object; errors: NgcDiagnostic[]};
  createCompilerHost(configuration: {options: object}): CompilerHost;
  performCompilation(configuration: {host: CompilerHost}): {diagnostics: NgcDiagnostic[]};
  createProgram(configuration: {host: CompilerHost}): NgcProgram;
  defaultGatherDiagnostics(program: NgcProgram): NgcDiagnostic[];
}
interface Babel {
  transformAsync(code: string, options: object): Promise<{code: string}>;
}

const SEVERITIES: readonly Severity[] = ['warning', 'error', 'suggestion', 'message'];
const resolve = createRequire(`${process.argv[2]}/package.json`).resolve;
const load = <Module>(name: string): Promise<Module> => import(pathToFileURL(resolve(name)).href);

/** Parsing libraries is most of the time that a small compilation takes. */
const libraries = new Map<string, SourceFile | undefined>();

async function compile(request: NgcCompileRequest): Promise<CompileOutcome> {
  const {project, alwaysEmit, styles} = request;
  const ngc = await load<CompilerCli>('@angular/compiler-cli');
  const configuration = ngc.readConfiguration(project, {});
  if (alwaysEmit) configuration.options = emitting(configuration.options, request);
  const host = ngc.createCompilerHost(configuration);
  const parse = host.getSourceFile.bind(host);
  host.getSourceFile = (path, language, ...rest) => {
    const stats =
      /\/node_modules\/.*\.d\.ts$/.test(path) && fs.statSync(path, {throwIfNoEntry: false});
    if (!stats) return parse(path, language, ...rest);
    const key = JSON.stringify([path, stats.size, stats.mtimeMs, language]);
    if (!libraries.has(key)) libraries.set(key, parse(path, language, ...rest));
    return libraries.get(key);
  };
  const outputs: OutputFile[] = [];
  host.writeFile = (path, text, _bom, _onError, from) => {
    if (from?.[0]) outputs.push({path, text, sourcePath: from[0].fileName});
  };
  if (styles) prepareStylesIn(host, styles);
  const diagnostics =
    configuration.errors.length > 0
      ? configuration.errors
      : host.transformResource
        ? await compileAsynchronously(ngc, {...configuration, host})
        : ngc.performCompilation({...configuration, host}).diagnostics;
  return {reports: diagnostics.map(reportOf), outputs};
}

/** A style that fails stays as it is. Trellis reports it, and nothing is compared. */
function prepareStylesIn(host: CompilerHost, treatment: StyleTreatment): void {
  const styles = new PreparedStyles(treatment);
  const cssOf = (kind: 'file' | 'inline', path: string, text: string): string => {
    const prepared = styles.prepare({kind, path, text});
    return prepared && 'text' in prepared ? prepared.text : text;
  };
  const read = (path: string): string => cssOf('file', path, host.readFile(path) ?? '');
  host.readResource = read;
  if (!isPreprocessed(treatment.inlineStyleLanguage)) return;
  // If it got a template at once, ngc would now drop that template's <style> elements.
  host.readResource = async (path) => read(path);
  host.transformResource = async (text, {containingFile, resourceFile}) =>
    resourceFile ? null : {content: cssOf('inline', containingFile, text)};
}

/** Only then does ngc show a host the inline styles. */
async function compileAsynchronously(
  ngc: CompilerCli,
  configuration: {host: CompilerHost},
): Promise<NgcDiagnostic[]> {
  const program = ngc.createProgram(configuration);
  await program.loadNgStructureAsync();
  const found = ngc.defaultGatherDiagnostics(program);
  const hasErrors = found.some(({category}) => SEVERITIES[category] === 'error');
  return hasErrors ? found : [...found, ...program.emit().diagnostics];
}

function reportOf({code, category, messageText, file, start = 0}: NgcDiagnostic): Report {
  const position = file?.getLineAndCharacterOfPosition(start);
  return {
    // Angular's codes travel through TypeScript as -99 followed by the number.
    code: code < -99 ? `NG${String(code).slice(3)}` : `TS${code}`,
    severity: SEVERITIES[category],
    message: flatten(messageText),
    place:
      file && position
        ? {
            path: fileOf(file.fileName),
            line: position.line + 1,
            column: position.character + 1,
          }
        : null,
  };
}

const flatten = (text: string | MessageChain): string =>
  typeof text === 'string'
    ? text
    : [text.messageText, ...(text.next ?? []).map(flatten)].join('\n');

async function link({path, text, jit}: LinkRequest): Promise<Linked> {
  const babel = await load<Babel>('@babel/core');
  const linker = await load<{default: unknown}>('@angular/compiler-cli/linker/babel');
  try {
    const {code} = await babel.transformAsync(text, {
      filename: path,
      babelrc: false,
      configFile: false,
      compact: false,
      inputSourceMap: false,
      plugins: [[linker.default, {linkerJitMode: jit, sourceMapping: false}]],
    });
    return {reports: [], text: code};
  } catch (error) {
    return {
      reports: [{code: 'link', severity: 'error', message: String(error), place: null}],
      text,
    };
  }
}

async function answer(request: NgcRequest): Promise<NgcResponse<CompileOutcome | Linked>> {
  const {id} = request;
  try {
    return {id, result: await ('link' in request ? link(request.link) : compile(request.compile))};
  } catch (error) {
    return {id, failure: error instanceof Error ? String(error.stack) : String(error)};
  }
}

process.on('message', async (request: NgcRequest) => process.send?.(await answer(request)));
process.on('disconnect', () => process.exit());
