import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import {normalizeLineEndings} from '../characters.ts';
import type {TemplateExpression, Interpolation} from '../expression/ast.ts';
import {findInterpolations, textsBetween} from '../expression/interpolation.ts';
import type {ExpressionSource} from '../expression/lexer.ts';
import {parseBinding, withoutComment} from '../expression/parse.ts';
import type {CharacterData} from '../html/ast.ts';
import {finished} from '../lists.ts';
import type {Reporter} from '../report.ts';

/** What the environment do to white space. It also applies to literals inside the expressions. */
type Space = (text: string) => string;

/** An attribute's value as the source of one expression. */
export function expressionSourceOf({value, verbatim, fullStart}: CharacterData): ExpressionSource {
  return {
    text: verbatim,
    start: fullStart,
    normalize: value === verbatim ? undefined : normalizeLineEndings,
  };
}

/** Null for text without an interpolation. */
export function parseInterpolation(
  data: CharacterData,
  reporter: Reporter,
  space?: Space,
): Interpolation | null {
  const {value, verbatim, inserts} = data;
  const {markers, release} = reporter;
  if (!verbatim.includes(markers.open)) return null;
  const bounds = findInterpolations(verbatim, markers);
  if (bounds.length === 0) return null;
  const asWritten = value === verbatim;
  const texts = textsBetween(
    value,
    asWritten ? bounds : findInterpolations(value, markers),
    markers,
  );
  const normalize = asWritten
    ? space
    : (text: string) => (space ?? String)(normalizeLineEndings(text));

  const expressions: TemplateExpression[] = [];
  const places = inserts.filter(({kind}) => kind === 'interpolation');
  // ngc's positions leave out the line feed that is dropped after `<pre>`, and ours follow them.
  const dropped = data.dropsLineBreak && reporter.source.text[data.fullStart] === '\n' ? 1 : 0;
  const isAligned = places.length * 2 === bounds.length;
  for (let index = 0; index * 2 < bounds.length; index++) {
    const open = bounds[index * 2];
    const text = verbatim.slice(open + markers.open.length, bounds[index * 2 + 1]);
    const start =
      (isAligned ? places[index].start - dropped : data.fullStart + open) + markers.open.length;
    const source = withoutComment({text, start, normalize}, release);
    if (source.text.trim() === '') reporter.error(SYNTAX.blankInterpolation, data, {});
    // ngc counts entities too when it looks for the interpolation to put an error on.
    expressions.push(parseBinding(source, inserts.at(index) ?? data, reporter));
  }
  return {
    kind: 'interpolation',
    start: data.fullStart,
    end: data.end,
    texts: texts.map(space ?? String),
    expressions: finished(expressions),
  };
}
