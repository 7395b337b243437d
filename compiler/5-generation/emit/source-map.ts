/** Carries a source map from the rewritten TypeScript back to the user's sources and templates. */
import {posix} from 'node:path';
import {decode, encode, type SourceMapSegment} from '@jridgewell/sourcemap-codec';
import {directoryOf, relativePath} from '../../1-foundations/text/paths.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import type {Spliced} from './splice.ts';

export interface EmittedMap {
  readonly version: 3;
  readonly file: string;
  readonly sourceRoot: string;
  readonly sources: readonly string[];
  readonly names: readonly string[];
  readonly mappings: string;
  readonly sourcesContent?: readonly string[];
}

/** `map` leads into `spliced`, and has the path of `source` as its only source. */
export function traceMap(map: EmittedMap, spliced: Spliced, source: SourceText): EmittedMap {
  const {lineStarts} = new SourceText(source.path, spliced.text);
  const files = [source];
  const lines = decode(map.mappings).map((segments) =>
    segments.flatMap(([column, , line, character]): SourceMapSegment[] => {
      const origin =
        line === undefined ? undefined : spliced.originOf(lineStarts[line] + (character ?? 0));
      if (!origin) return [];
      if (!files.includes(origin.file)) files.push(origin.file);
      const position = origin.file.positionOf(origin.offset);
      return [[column, files.indexOf(origin.file), position.line, position.column]];
    }),
  );
  const directory = posix.dirname(map.sources[0]);
  return {
    ...map,
    sources: files.map((file) =>
      posix.join(directory, relativePath(directoryOf(source.path), file.path)),
    ),
    names: [],
    mappings: encode(lines),
    ...(map.sourcesContent && {sourcesContent: files.map((file) => file.text)}),
  };
}

const INLINE_PREFIX = '//# sourceMappingURL=data:application/json;base64,';

export const inlineComment = (map: EmittedMap): string =>
  INLINE_PREFIX + Buffer.from(JSON.stringify(map)).toString('base64');

/** Of a script that ends in an inline map. */
export function replaceInlineMap(code: string, replace: (map: EmittedMap) => EmittedMap): string {
  const start = code.lastIndexOf(INLINE_PREFIX);
  if (start < 0) return code;
  const json = Buffer.from(code.slice(start + INLINE_PREFIX.length), 'base64').toString();
  return code.slice(0, start) + inlineComment(replace(JSON.parse(json)));
}
