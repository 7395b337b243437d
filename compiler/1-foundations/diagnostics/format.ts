import {relativePath} from '../text/paths.ts';
import type {Location} from '../text/source.ts';
import type {Diagnostic, Severity} from './diagnostic.ts';

export interface FormatOptions {
  /** Paths are shown relative to this directory. */
  readonly cwd: string;
  /** `pretty` is ngc's layout, with code frames; `plain` is one `tsc` line each. */
  readonly style?: 'plain' | 'pretty' | 'json';
  readonly color?: boolean;
}

const SEVERITY_COLORS: Record<Severity, number> = {
  error: 91,
  warning: 93,
  suggestion: 90,
  message: 94,
};
const FRAME_LINES = 5;
const FRAME_WIDTH = 200;

export function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
  options: FormatOptions,
): string {
  switch (options.style ?? 'pretty') {
    case 'json':
      return `${JSON.stringify(
        diagnostics.map((each) => toJson(each, options.cwd)),
        null,
        2,
      )}\n`;
    case 'plain':
      return diagnostics.map((each) => formatPlain(each, options.cwd)).join('');
    case 'pretty':
      return diagnostics.map((each) => formatPretty(each, options)).join('');
  }
}

/** One-based lines and columns. */
type Range = Record<'line' | 'column' | 'endLine' | 'endColumn', number>;

export function rangeOf({file, start, end}: Location): Range {
  const [from, to] = [file.positionOf(start), file.positionOf(end)];
  return {
    line: from.line + 1,
    column: from.column + 1,
    endLine: to.line + 1,
    endColumn: to.column + 1,
  };
}

function placeOf(location: Location, cwd: string): Range & {file: string} {
  return {file: relativePath(cwd, location.file.path), ...rangeOf(location)};
}

function toJson(
  {code, severity, message, remedy, location, related}: Diagnostic,
  cwd: string,
): object {
  const place = (where: Location | null): object | null => where && placeOf(where, cwd);
  return {
    code,
    severity,
    message,
    remedy,
    ...place(location),
    related: related.map((note) => ({message: note.message, ...place(note.location)})),
  };
}

function formatPlain({code, severity, message, remedy, location}: Diagnostic, cwd: string): string {
  const place = location && placeOf(location, cwd);
  const prefix = place ? `${place.file}(${place.line},${place.column}): ` : '';
  return `${prefix}${severity} ${code}: ${message}\n${remedy ? `  ${remedy}\n` : ''}`;
}

function formatPretty(diagnostic: Diagnostic, {cwd, color}: FormatOptions): string {
  const {code, severity, message, remedy, location, related} = diagnostic;
  const paint = (tint: number, text: string | number): string =>
    color ? `\x1b[${tint}m${text}\x1b[0m` : String(text);
  const heading = (where: Location): string => {
    const {file, line, column} = placeOf(where, cwd);
    return `${paint(96, file)}:${paint(93, line)}:${paint(93, column)}`;
  };
  const frame = (where: Location, indent: string, tint: number): string[] =>
    frameOf(where).flatMap(({gutter, text, marks}) => [
      `${indent}${paint(7, gutter)} ${text}`,
      `${indent}${paint(7, ' '.repeat(gutter.length))} ${paint(tint, marks)}`,
    ]);

  const tint = SEVERITY_COLORS[severity];
  const prefix = location ? `${heading(location)} - ` : '';
  const lines = [`${prefix}${paint(tint, severity)}${paint(90, ` ${code}: `)}${message}`];
  if (remedy) lines.push(`  ${remedy}`);
  if (location) lines.push('', ...frame(location, '', tint));
  for (const note of related) {
    lines.push('');
    if (note.location)
      lines.push(`  ${heading(note.location)}`, ...frame(note.location, '    ', 96));
    lines.push(`    ${note.message}`);
  }
  return `${lines.join('\n')}\n\n`;
}

/** The lines that a location covers, each with the marks that underline it. */
function frameOf({file, start, end}: Location): {gutter: string; text: string; marks: string}[] {
  const first = file.positionOf(start).line;
  const last = Math.min(file.positionOf(Math.max(start, end - 1)).line, first + FRAME_LINES - 1);
  return Array.from({length: last - first + 1}, (_, index) => {
    const line = first + index;
    const from = Math.max(file.lineStarts[line], start - FRAME_WIDTH / 2);
    const to = Math.min(file.lineStarts[line + 1] ?? file.text.length, from + FRAME_WIDTH);
    // Control characters in a source must not reach the terminal.
    const text = file.text
      .slice(from, to)
      .trimEnd()
      .replace(/\p{Cc}/gu, ' ');
    const indent = Math.max(start - from, index === 0 ? 0 : text.length - text.trimStart().length);
    const width = Math.max(index === 0 ? 1 : 0, Math.min(end - from, text.length) - indent);
    const gutter = String(line + 1).padStart(String(last + 1).length);
    return {gutter, text, marks: ' '.repeat(indent) + '~'.repeat(width)};
  });
}
