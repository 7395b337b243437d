/** A file with its declarations replaced, and the source map from it to what the author wrote. */
import {encode, type SourceMapSegment} from '@jridgewell/sourcemap-codec';
import {baseNameOf, directoryOf, relativePath} from '../../1-foundations/text/paths.ts';
import type {Printed} from '../../1-foundations/javascript/print.ts';
import {SourceText, type Span} from '../../1-foundations/text/source.ts';
import type {InputMap, OriginalPosition} from './input-map.ts';

export interface Replacement extends Span {
  readonly pieces: readonly (string | Printed)[];
}

/** Its `sources` are relative to the directory of the file that was linked. */
export interface LinkedMap {
  version: 3;
  file: string;
  sources: string[];
  sourcesContent: (string | null)[];
  names: string[];
  mappings: string;
}

/** `replacements` are in the order of the file, and do not overlap. */
export function replaced({text}: SourceText, replacements: readonly Replacement[]): string {
  const parts: string[] = [];
  let next = 0;
  for (const {start, end, pieces} of replacements) {
    parts.push(text.slice(next, start));
    for (const piece of pieces) parts.push(typeof piece === 'string' ? piece : piece.text);
    next = end;
  }
  parts.push(text.slice(next));
  return parts.join('');
}

/** From an offset of the output on, the code comes from `origin`; with null, from nowhere. */
type Mark = readonly [offset: number, origin: OriginalPosition | null];

export function sourceMapOf(
  file: SourceText,
  replacements: readonly Replacement[],
  output: string,
  input: InputMap | null,
): LinkedMap {
  const originOf = (source: SourceText, offset: number): OriginalPosition | null =>
    input && source === file ? input.originOf(offset) : {source, ...source.positionOf(offset)};
  const known = input?.offsets() ?? Array.from(file.text.matchAll(/[\w$]+|\S/g), (m) => m.index);
  const marks: Mark[] = [];
  let [from, to, next] = [0, 0, 0];
  const keep = (end: number): void => {
    if (from < end) marks.push([to, originOf(file, from)]);
    for (; next < known.length && known[next] < end; next++) {
      if (known[next] > from) marks.push([to + known[next] - from, originOf(file, known[next])]);
    }
    to += end - from;
  };
  for (const {start, end, pieces} of replacements) {
    keep(start);
    marks.push([to, start < end ? originOf(file, start) : null]);
    for (const piece of pieces) {
      for (const {offset, location} of typeof piece === 'string' ? [] : piece.mappings) {
        marks.push([to + offset, originOf(location.file, location.start)]);
      }
      to += (typeof piece === 'string' ? piece : piece.text).length;
    }
    from = end;
  }
  keep(file.text.length);
  return encodeMarks(marks, new SourceText(file.path, output));
}

function encodeMarks(marks: readonly Mark[], output: SourceText): LinkedMap {
  const sources = new Map<string, {index: number; content: string}>();
  const names = new Map<string, number>();
  const lines = output.lineStarts.map((): SourceMapSegment[] => []);
  marks.forEach(([offset, origin], position) => {
    if (marks[position + 1]?.[0] === offset) return;
    const {line, column} = output.positionOf(offset);
    if (!origin) return void lines[line].push([column]);
    const {path, text} = origin.source;
    const source = sources.get(path) ?? {index: sources.size, content: text};
    source.content ||= text;
    sources.set(path, source);
    const place = [column, source.index, origin.line, origin.column] as const;
    if (origin.name === undefined) return void lines[line].push([...place]);
    const name = names.get(origin.name) ?? names.size;
    names.set(origin.name, name);
    lines[line].push([...place, name]);
  });
  const isUrl = (path: string): boolean => /^[a-z][\w+.-]+:/i.test(path);
  return {
    version: 3,
    file: baseNameOf(output.path),
    sources: [...sources.keys()].map((path) =>
      isUrl(path) ? path : relativePath(directoryOf(output.path), path),
    ),
    sourcesContent: [...sources.values()].map(({content}) => content || null),
    names: [...names.keys()],
    mappings: encode(lines),
  };
}
