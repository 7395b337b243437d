/** A script on its way into a bundle, with the map that leads back to what was written. */
import remapping from '@jridgewell/remapping';
import type MagicString from 'magic-string';
import {mapCommentOf} from '../../5-generation/link/input-map.ts';
import {baseNameOf, directoryOf, resolvePath} from '../../1-foundations/text/paths.ts';
import {readIfText} from './read.ts';

export interface Script {
  readonly text: string;
  /** As JSON, with sources relative to the script. Null if there is none, or if the text names it. */
  readonly map: string | null;
}

export function withEdits(
  path: string,
  script: Script,
  edits: MagicString,
  wantsMap: boolean,
): Script {
  if (!edits.hasChanged()) return script;
  const comment = mapCommentOf(script.text);
  if (comment) edits.update(comment.start, comment.end, '');
  const text = edits.toString();
  if (!wantsMap) return {text, map: null};
  const options = {hires: 'boundary', source: baseNameOf(path), includeContent: true} as const;
  const own = edits.generateMap(options).toString();
  const earlier = script.map ?? (comment && mapNamedBy(comment.url, path));
  try {
    return {text, map: earlier ? remapping([own, earlier], () => null).toString() : own};
  } catch {
    // A package may publish a damaged map. Ours still leads to the file itself.
    return {text, map: own};
  }
}

function mapNamedBy(url: string, path: string): string | undefined {
  if (!url.startsWith('data:')) return readIfText(resolvePath(directoryOf(path), url));
  return Buffer.from(url.slice(url.indexOf(',') + 1), 'base64').toString();
}

export const withInlineMap = ({text, map}: Script): string =>
  map
    ? `${text}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`
    : text;
