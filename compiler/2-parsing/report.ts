import {
  diagnose,
  type Diagnostic,
  type DiagnosticKind,
} from '../1-foundations/diagnostics/diagnostic.ts';
import type {EmbeddedText} from '../1-foundations/text/embedded.ts';
import type {Span} from '../1-foundations/text/source.ts';
import type {Release} from '../1-foundations/releases/release.ts';
import {BRACES, type InterpolationMarkers} from './interpolation-markers.ts';
import {lackingSyntax, type NewerSyntax} from './newer-syntax.ts';

type Values<Message extends string> = Parameters<typeof diagnose<Message>>[2];

/**
 * Abandons one construct: a tag, an expression, a trigger. Its caller reports it and goes on.
 * It is no `Error`, because a damaged file can raise thousands and none needs a stack trace.
 */
export class Fault {
  /** Without a location yet. */
  readonly diagnostic: Diagnostic;
  readonly span: Span;

  constructor(diagnostic: Diagnostic, span: Span) {
    this.diagnostic = diagnostic;
    this.span = span;
  }
}

export function fault<Message extends string>(
  kind: DiagnosticKind<Message>,
  span: Span,
  values: Values<Message>,
): Fault {
  return new Fault(diagnose(kind, null, values), span);
}

/** One text, the release whose language it is written in, and the diagnostics that it gives. */
export class Reporter {
  readonly source: EmbeddedText;
  readonly release: Release;
  readonly markers: InterpolationMarkers;
  readonly diagnostics: Diagnostic[] = [];

  constructor(source: EmbeddedText, release: Release, markers = BRACES) {
    this.source = source;
    this.release = release;
    this.markers = markers;
  }

  /** Reports the use of syntax at `span`, unless the release has it. */
  require(syntax: NewerSyntax, span: Span): void {
    if (!this.release.has[syntax])
      this.caught(new Fault(lackingSyntax(syntax, this.release), span));
  }

  error<Message extends string>(
    kind: DiagnosticKind<Message>,
    span: Span,
    values: Values<Message>,
  ): void {
    this.diagnostics.push(diagnose(kind, this.source.locate(span), values));
  }

  /** A stretch as its file has it: in an inline template, with the literal's escapes. */
  written(span: Span): string {
    if (this.source.origin !== 'literal') return this.source.text.slice(span.start, span.end);
    const {file, start, end} = this.source.locate(span);
    return file.text.slice(start, end);
  }

  /**
   * Reports a caught `Fault` and rethrows anything else. ngc places an expression's errors on
   * the whole of what holds it: pass that as `holder`, and the exact place becomes a note.
   */
  caught(thrown: unknown, holder?: Span): void {
    if (!(thrown instanceof Fault)) throw thrown;
    const {diagnostic, span} = thrown;
    const related =
      holder && holder.start !== span.start
        ? [{message: 'Parsing stopped here.', location: this.source.locate(span)}]
        : [];
    this.diagnostics.push({...diagnostic, location: this.source.locate(holder ?? span), related});
  }
}

/** The span alone, of a node that holds more. */
export function spanOf({start, end}: Span): Span {
  return {start, end};
}
