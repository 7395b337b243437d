/** The `$localize` form of a message. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {Message} from '../../../2-parsing/i18n/ast.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import type {Span} from '../../../1-foundations/text/source.ts';
import {rawOf} from '../expressions/literals.ts';
import {metadataOf, type Piece, placeholderMetadata} from './text.ts';

/** `` $localize`:description:Hello ${"�0�"}:INTERPOLATION:!` `` */
export function localized(
  message: Message,
  pieces: readonly Piece[],
  valueOf: (placeholder: string) => js.Expression,
  source: EmbeddedText,
): js.Expression {
  const texts: js.TemplateText[] = [];
  const expressions: js.Expression[] = [];
  const first = pieces.at(0) ?? message;
  const start = first.kind === 'text' ? withLeadingSpace(source, first.start) : first.start;
  const metadataAfter = placeholderMetadata(message);
  let metadata = metadataOf(message);
  let text = '';
  let span: Span = {start, end: start};
  const finishText = (): void => {
    texts.push({...textWith(metadata, text), location: source.locate(span)});
  };
  for (const piece of pieces) {
    if (piece.kind === 'text') {
      if (text === '') span = {start: withLeadingSpace(source, piece.start), end: piece.end};
      text += piece.text;
      continue;
    }
    finishText();
    expressions.push({...valueOf(piece.name), location: source.locate(piece)});
    metadata = metadataAfter(piece.name);
    text = '';
    span = {start: piece.end, end: piece.end};
  }
  finishText();
  const location = source.locate({start, end: pieces.at(-1)?.end ?? start});
  return {kind: 'template', tag: js.name('$localize'), texts, expressions, location};
}

/** The span of a text leaves out its indentation, which a message keeps as a space. */
function withLeadingSpace({text}: EmbeddedText, start: number): number {
  while (start > 0 && ' \t\r\n'.includes(text[start - 1])) start--;
  return start;
}

/** `$localize` reads the raw text to tell the colons around metadata from those in it. */
function textWith(metadata: string, text: string): js.TemplateText {
  const raw = rawOf(text);
  if (metadata === '') return {cooked: text, raw: raw[0] === ':' ? `\\${raw}` : raw};
  const rawMetadata = rawOf(metadata).replaceAll(':', '\\:');
  return {cooked: `:${metadata}:${text}`, raw: `:${rawMetadata}:${raw}`};
}
