/** The source map that a published file comes with. */
import {fileURLToPath, pathToFileURL} from 'node:url';
import {AnyMap, decodedMappings, type TraceMap, traceSegment} from '@jridgewell/trace-mapping';
import type {FileSystem} from '../../1-foundations/host/file-system.ts';
import {resolvePath} from '../../1-foundations/text/paths.ts';
import {decodeText} from '../../1-foundations/host/decode.ts';
import {type EmbeddedText, literalText, wholeFile} from '../../1-foundations/text/embedded.ts';
import {type Position, SourceText, type Span} from '../../1-foundations/text/source.ts';

/** A place in one of the files that the author wrote. */
export interface OriginalPosition extends Position {
  readonly source: SourceText;
  readonly name?: string;
}

const MAP_COMMENT = /\/\/[#@] sourceMappingURL=(\S*)\s*$/y;
const DATA_URL = /^data:[^,]*?(;base64)?,/;

/** The comment at the end of a file that names its map. */
export function mapCommentOf(text: string): (Span & {readonly url: string}) | null {
  const start = text.lastIndexOf(' sourceMappingURL=') - '//#'.length;
  if (start < 0) return null;
  const pattern = new RegExp(MAP_COMMENT);
  pattern.lastIndex = start;
  const match = pattern.exec(text);
  return match && {start, end: text.length, url: match[1]};
}

/** Null when the file names no map, or one that was not published. Throws for a damaged one. */
export function loadInputMap(file: SourceText, fileSystem: FileSystem): InputMap | null {
  const url = mapCommentOf(file.text)?.url;
  if (!url) return null;
  const data = DATA_URL.exec(url);
  if (data) {
    const payload = url.slice(data[0].length);
    const json = data[1] ? Buffer.from(payload, 'base64').toString() : decodeURIComponent(payload);
    return new InputMap(file, json, file.path);
  }
  const path = pathOf(url, file.path);
  const bytes = path === null ? undefined : fileSystem.readFile(path);
  return path && bytes ? new InputMap(file, decodeText(path, bytes).text, path) : null;
}

/** The file that a URL in `base` names, or null when it is not on this file system. */
function pathOf(url: string, base: string): string | null {
  try {
    return resolvePath(fileURLToPath(new URL(url, pathToFileURL(base))));
  } catch {
    return null;
  }
}

export class InputMap {
  readonly #file: SourceText;
  readonly #map: TraceMap;
  /** A source that the map gives no content for has an empty text. */
  readonly #sources: SourceText[];

  constructor(file: SourceText, json: string, path: string) {
    this.#file = file;
    const map = (this.#map = AnyMap(json));
    this.#sources = map.resolvedSources.map(
      (url, index) => new SourceText(pathOf(url, path) ?? url, map.sourcesContent?.[index] ?? ''),
    );
  }

  /** The offsets in the file at which the map says something, ascending. */
  offsets(): number[] {
    const {lineStarts, text} = this.#file;
    return decodedMappings(this.#map).flatMap((segments, line) =>
      segments
        .map(([column]) => lineStarts[line] + column)
        .filter((offset) => offset < (lineStarts[line + 1] ?? text.length)),
    );
  }

  originOf(offset: number): OriginalPosition | null {
    const {line, column} = this.#file.positionOf(offset);
    const segment = traceSegment(this.#map, line, column);
    const source = segment && segment.length !== 1 && this.#sources[segment[1]];
    if (!source) return null;
    const name = segment.length === 5 ? this.#map.names[segment[4]] : undefined;
    return {source, line: segment[2], column: segment[3], name};
  }

  /**
   * The map only says where a template's string starts: at the top of its own file, or at the same
   * string in the TypeScript. That is enough to place all of it. The text itself never changes.
   */
  placeTemplate(template: EmbeddedText): EmbeddedText {
    const [start, end] = [template.location.start - 1, template.location.end + 1];
    const origin = this.originOf(start);
    if (!origin) return template;
    const {source, line, column} = origin;
    if (line === 0 && column === 0 && !/\.[cm]?[jt]sx?$/.test(source.path)) {
      return wholeFile(new SourceText(source.path, template.text));
    }
    const at = source.lineStarts[line] + column;
    if (!source.text.startsWith(this.#file.text.slice(start, end), at)) return template;
    return literalText(template.text, source.locate({start: at, end: at + end - start}));
  }
}
