/** What the steps of the style pipeline hand one another. */
import {originalPositionFor, TraceMap} from '@jridgewell/trace-mapping';
import type {StyleRequest} from '../../../1-foundations/host/requests.ts';
import {
  directoryOf,
  isCodePath,
  relativePath,
  resolvePath,
} from '../../../1-foundations/text/paths.ts';
import {SourceText} from '../../../1-foundations/text/source.ts';
import type {FilePosition} from '../problems.ts';

export type SheetLanguage = 'css' | 'scss' | 'sass' | 'less';

export type WrittenStyle = Pick<StyleRequest, 'kind' | 'path' | 'text'>;

export interface StyleSource {
  /** For an inline style, the file that holds it. */
  readonly path: string;
  readonly text: string;
  /** A `SheetLanguage`, or the extension of one that only the bundler knows. */
  readonly language: string;
}

export interface CompiledSheet {
  /** If it refers to files, it may end with a map that says where each reference was written. */
  readonly css: string;
  /** The other files that were read. */
  readonly dependencies: readonly string[];
}

export class StyleError extends Error {
  readonly position: FilePosition;

  constructor(position: FilePosition, message: string) {
    super(message);
    this.position = position;
  }
}

export const languageOf = (path: string): string => path.slice(path.lastIndexOf('.') + 1);

/** Undefined for a style in a source, even in the `<style>` of its template: the project says which. */
export function languageOfStyle({kind, path}: WrittenStyle): string | undefined {
  if (kind === 'file') return languageOf(path);
  return isCodePath(path) ? undefined : 'css';
}

/** A short cut: false only for CSS that names no other file. */
export const mayReferToFiles = (css: string): boolean => /url\(|image-set\(|@import/i.test(css);

/** A short cut: false only for CSS with no block inside another. */
export const mayNest = (css: string): boolean => /\{[^{}]*\{|\}[^{}]*\}/.test(css);

const MAP_START = '\n/*# sourceMappingURL=data:application/json;base64,';

/** `sources` are absolute. They are written relative to the sheet, so the text is the same anywhere. */
export function withOrigins(
  path: string,
  css: string,
  {sources, mappings}: {readonly sources: readonly string[]; readonly mappings: string},
): string {
  if (!mayReferToFiles(css)) return css;
  const relative = sources.map((source) => relativePath(directoryOf(path), source));
  const json = JSON.stringify({version: 3, sources: relative, names: [], mappings});
  return `${css}${MAP_START}${Buffer.from(json).toString('base64')} */`;
}

export interface TracedSheet {
  readonly css: string;
  /** As JSON. */
  readonly map: string | null;
  originOf(line: number, column: number): FilePosition;
}

/** Takes off the map that `withOrigins` added. */
export function traced(path: string, text: string): TracedSheet {
  const start = text.lastIndexOf(MAP_START);
  const encoded =
    start < 0 ? null : /^([\w+/=]+) \*\/\s*$/.exec(text.slice(start + MAP_START.length));
  const map = encoded && Buffer.from(encoded[1], 'base64').toString();
  const trace = map && new TraceMap(map);
  return {
    css: map ? text.slice(0, start) : text,
    map,
    originOf(line, column) {
      const found = trace && originalPositionFor(trace, {line, column: column - 1});
      if (!found || found.source === null) return {path, line, column};
      const origin = resolvePath(directoryOf(path), found.source);
      return {path: origin, line: found.line, column: found.column + 1};
    },
  };
}

/** From a position in an inline style to that in its file. Escapes in the text hide it there. */
export function positionInOwner(
  position: FilePosition,
  {path, text}: Pick<StyleSource, 'path' | 'text'>,
  ownerText: string,
): FilePosition {
  if (position.path !== path) return position;
  const start = ownerText.indexOf(text);
  if (start < 0) return {path, line: 1, column: 1};
  const {line, column} = new SourceText(path, ownerText).positionOf(start);
  return {
    path,
    line: line + position.line,
    column: position.column + (position.line === 1 ? column : 0),
  };
}
