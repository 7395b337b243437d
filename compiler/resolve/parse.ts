import {parseSync, rawTransferSupported} from 'oxc-parser';
import type {Comment, ParseResult, ParserOptions, Program} from 'oxc-parser';
import {RESOLVE} from '../diagnostics/catalogue/resolve.ts';
import {diagnose, type Diagnostic} from '../diagnostics/diagnostic.ts';
import type {SourceText, Span} from '../text/source.ts';
import {FileFacts} from './facts.ts';
import {isTypings} from './values.ts';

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
  #rawTransfer = rawTransferSupported();

  parse(file: SourceText): ParsedSource {
    let parsed = this.#parsed.get(file);
    if (!parsed) this.#parsed.set(file, (parsed = this.#parse(file)));
    return parsed;
  }

  factsOf(file: SourceText): FileFacts {
    let facts = this.#facts.get(file);
    if (!facts) this.#facts.set(file, (facts = new FileFacts(this.parse(file))));
    return facts;
  }

  #parse(file: SourceText): ParsedSource {
    const typings = isTypings(file.path);
    const lang = typings ? 'dts' : /\.[jt]sx$/.test(file.path) ? 'tsx' : 'ts';
    const {program, comments, errors} = this.#run(file, {lang, sourceType: 'module'});
    return {
      file,
      program,
      comments: typings ? [] : comments,
      errors: errors.map(({message, labels}) => syntaxError(file, labels[0], message)),
      failed: errors.length > 0 && program.body.length === 0,
    };
  }

  #run(file: SourceText, options: ParserOptions): ParseResult {
    if (this.#rawTransfer) {
      try {
        return parseSync(file.path, file.text, {...options, rawTransfer: true});
      } catch {
        // Raw transfer reserves gigabytes of address space, which a process limit may refuse.
        this.#rawTransfer = false;
      }
    }
    return parseSync(file.path, file.text, options);
  }
}

function syntaxError(file: SourceText, span: Span | undefined, reason: string): Diagnostic {
  return diagnose(RESOLVE.unparsable, file.locate(span ?? {start: 0, end: 0}), {reason});
}
