/**
 * A spliced module can be lowered as a twin: a file beside its source, which nothing imports. The
 * program then keeps the source as it is, and so can serve for checking templates too.
 */
import type {EmittedFile} from '../../1-foundations/typescript/outputs.ts';
import {replaceInlineMap, type EmittedMap} from './source-map.ts';

const SUFFIX = '.trellis-lowered';
const MAP_COMMENT = '//# sourceMappingURL=';

/** For a `.ts` or `.mts` file. */
export function twinOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return path.slice(0, dot) + SUFFIX + path.slice(dot);
}

/** What TypeScript would have written for the source, from what it wrote for the twin. */
export function fromTwin({path, text}: EmittedFile, hasMap: boolean): EmittedFile {
  const renamed = (map: EmittedMap): EmittedMap => ({
    ...map,
    file: withoutSuffix(map.file),
    sources: map.sources.map(withoutSuffix),
  });
  const own = withoutSuffix(path);
  if (path.endsWith('.map')) return {path: own, text: JSON.stringify(renamed(JSON.parse(text)))};
  const at = hasMap ? text.lastIndexOf(MAP_COMMENT) : -1;
  if (at < 0) return {path: own, text};
  return {
    path: own,
    text: text.slice(0, at) + replaceInlineMap(withoutSuffix(text.slice(at)), renamed),
  };
}

function withoutSuffix(text: string): string {
  const at = text.lastIndexOf(SUFFIX);
  return at < 0 ? text : text.slice(0, at) + text.slice(at + SUFFIX.length);
}
