/** Carries a source map from the rewritten TypeScript back to the user's sources and templates. */
import {posix} from 'node:path';
import {decode, encode} from '@jridgewell/sourcemap-codec';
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
  // There is a segment for nearly every token, so each is rewritten where it stands.
  const lines = decode(map.mappings);
  for (const segments of lines) {
    let kept = 0;
    for (let index = 0; index < segments.length; index++) {
      const segment = segments[index];
      if (segment.length === 1) continue;
      const origin = spliced.originOf(lineStarts[segment[2]] + segment[3]);
      if (!origin) continue;
      if (!files.includes(origin.file)) files.push(origin.file);
      const {line, column} = origin.file.positionOf(origin.offset);
      segment[1] = files.indexOf(origin.file);
      segment[2] = line;
      segment[3] = column;
      segments[kept++] = segment.length === 4 ? segment : [segment[0], segment[1], line, column];
    }
    segments.length = kept;
  }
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
