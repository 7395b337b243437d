/** Shows a mismatch: the line of the expected file, and the place in the output. */
import {SourceText} from '../../compiler/1-foundations/text/source.ts';
import type {Mismatch} from './match.ts';

const CONTEXT_LINES = 3;
const WIDTH = 160;

export function explainMismatch(
  {token, bound, offset, anywhere, abandoned}: Mismatch,
  expected: SourceText,
  generated: SourceText,
): string {
  const wanted =
    token.kind !== 'identifier' ? token.text : bound ? `${bound} (${token.name})` : 'an identifier';
  const {line, column} = generated.positionOf(offset);
  const place = `${generated.path}:${line + 1}:${column + 1}`;
  const lines = generated.text.split(/\r\n?|[\n\u2028\u2029]/);
  const from = Math.max(0, column - WIDTH / 2);
  const show = (index: number): string =>
    `${String(index + 1).padStart(5)} | ${lines[index].slice(from, from + WIDTH).replace(/\p{Cc}/gu, ' ')}`;
  const frame = [...lines.keys()]
    .slice(Math.max(0, line - CONTEXT_LINES), line + CONTEXT_LINES + 1)
    .flatMap((index) =>
      index === line ? [show(index), `      | ${' '.repeat(column - from)}^`] : show(index),
    );
  return [
    `${expected.path}:${token.line} expects ${wanted}`,
    `${String(token.line).padStart(5)} | ${expected.text
      .split('\n')
      [token.line - 1].trim()
      .slice(0, 2 * WIDTH)}`,
    anywhere ? `It does not occur after ${place}` : `The output diverges at ${place}`,
    ...frame,
    ...(abandoned
      ? ['The search gave up: too many $names$ could stand for too many identifiers.']
      : []),
  ].join('\n');
}
