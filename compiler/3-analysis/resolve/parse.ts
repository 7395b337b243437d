import type {Comment, Program} from 'oxc-parser';
import {RESOLVE} from '../../1-foundations/diagnostics/catalogue/resolve.ts';
import {
  diagnose,
  DiagnosticError,
  type Diagnostic,
} from '../../1-foundations/diagnostics/diagnostic.ts';
import {parseProgram} from '../../1-foundations/javascript/parse.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {SourceText, Span} from '../../1-foundations/text/source.ts';
import {FileFacts} from './facts.ts';

/** A file's syntax tree, with parentheses kept and UTF-16 offsets. */
export interface ParsedSource {
  readonly file: SourceText;
  readonly program: Program;
  /** Empty for typings, which are mostly comments that nothing reads. */
  readonly comments: readonly Comment[];
  readonly errors: readonly Diagnostic[];
  /** The parser gave up, and `program` is empty. */
  readonly failed: boolean;
}

/** Syntax trees for as long as their texts live. Compilations may share one. */
export class ParseCache {
  readonly #parsed = new WeakMap<SourceText, ParsedSource>();
  readonly #facts = new WeakMap<SourceText, FileFacts>();

  parse(file: SourceText): ParsedSource {
    let parsed = this.#parsed.get(file);
    if (!parsed) this.#parsed.set(file, (parsed = parseSource(file)));
    return parsed;
  }

  factsOf(file: SourceText): FileFacts {
    let facts = this.#facts.get(file);
    if (!facts) this.#facts.set(file, (facts = new FileFacts(this.parse(file))));
    return facts;
  }
}

function parseSource(file: SourceText): ParsedSource {
  const typings = isDeclarationPath(file.path);
  const lang = typings ? 'dts' : languageOf(file.path);
  try {
    const {program, comments, errors} = parseProgram(file, {
      lang,
      sourceType: 'module',
      astType: 'ts',
    });
    return {
      file,
      program,
      comments: typings ? [] : comments,
      errors: errors.map(({message, labels}) => syntaxError(file, labels[0], message)),
      failed: errors.length > 0 && program.body.length === 0,
    };
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    const program: Program = {
      type: 'Program',
      body: [],
      sourceType: 'module',
      hashbang: null,
      start: 0,
      end: 0,
    };
    return {file, program, comments: [], errors: [error.diagnostic], failed: true};
  }
}

/** As for TypeScript, any JavaScript file may hold JSX, and none has type arguments. */
function languageOf(path: string): 'ts' | 'tsx' | 'jsx' {
  if (path.endsWith('.tsx')) return 'tsx';
  return /\.[cm]?jsx?$/.test(path) ? 'jsx' : 'ts';
}

function syntaxError(file: SourceText, span: Span | undefined, reason: string): Diagnostic {
  return diagnose(RESOLVE.unparsable, file.locate(span ?? {start: 0, end: 0}), {reason});
}
