/** Makes an entry that was written in one checkout fit another, where that is sure to be right. */
import {isAbsolute} from 'node:path';
import {asBuffer} from '../../1-foundations/host/decode.ts';
import type {TrackedFiles} from '../../1-foundations/incremental/files.ts';
import type {FileRecord} from '../../1-foundations/incremental/record.ts';
import {directoryOf, isInside} from '../../1-foundations/text/paths.ts';
import type {CacheEntry} from './entry.ts';

/** What is looked for in each directory above an importing file. */
const PROBE = /\/(?:package\.json|node_modules(?:\/@types)?)$/;

const isWithin = (directory: string, path: string): boolean =>
  path === directory || isInside(directory, path);

/**
 * Undefined if the build reached out of its checkout other than through a link, or if an input or
 * a result spells out the checkout's path.
 */
export function relocate(
  entry: CacheEntry,
  root: string,
  libraryDirectory: string,
  files: TrackedFiles,
): CacheEntry | undefined {
  const [build, work] = [entry.build, entry.work()];
  const old = build.root;
  if ([old, root].some((each) => each === directoryOf(each))) return undefined;
  const staying = [libraryDirectory, ...linkedDirectories(build.files, old)].filter(
    (each) => !isWithin(old, each),
  );
  const stays = (path: string): boolean =>
    staying.some((each) => isWithin(each, path) || isWithin(path.replace(PROBE, '') || '/', each));
  const isAbove = (path: string): boolean =>
    !isWithin(old, path) && isWithin(path.replace(PROBE, '') || '/', old);
  const isAccounted = (path: string): boolean =>
    isWithin(old, path) || stays(path) || isAbove(path);
  const {kinds, realPaths, listings, contents} = build.files;
  if (![kinds, realPaths, listings, contents].every((map) => [...map.keys()].every(isAccounted))) {
    return undefined;
  }
  if ([...listings.keys()].some(isAbove)) return undefined;

  const spelled = new RegExp(`(?<![\\w.~@-])${old.replace(/[^\w/]/g, '\\$&')}(?![\\w.-])`);
  let isSure = true;
  mapStrings(build.settings, (text) => {
    isSure &&=
      !isAbsolute(text) || isWithin(old, text) || staying.some((each) => isWithin(each, text));
    return text;
  });
  // Above neither checkout is there anything to find, so the top of the file system stands for all.
  const lift = (path: string): string =>
    isAbove(path) && !stays(path) ? (PROBE.exec(path)?.[0] ?? '/') : path;
  for (const record of [build.files, work.program.told]) mapStrings(record.kinds, lift);
  const keys = work.graph.keys.map((key) => (isAbsolute(key) ? lift(key) : key));
  const moved = {build, work: {...work, graph: {...work.graph, keys}}};
  mapStrings(
    moved,
    (text) => {
      if (!text.includes(old)) return text;
      return text
        .split('\0')
        .map((part) => {
          if (isWithin(old, part)) return root + part.slice(old.length);
          isSure &&= !spelled.test(part);
          return part;
        })
        .join('\0');
    },
    (bytes) => void (isSure &&= !bytes.includes(old) || !spelled.test(bytes.toString())),
  );
  for (const path of moved.build.files.contents.keys()) {
    isSure &&= !spelled.test(files.textOf(path) ?? '');
  }
  return isSure ? {build: moved.build, work: () => moved.work} : undefined;
}

/** The directories of packages that links in the checkout lead to. */
function linkedDirectories({realPaths}: FileRecord, root: string): Set<string> {
  const directories = new Set<string>();
  for (const [path, real] of realPaths) {
    const end = real.indexOf('/node_modules/');
    if (isWithin(root, path) && end >= 0) directories.add(`${real.slice(0, end)}/node_modules`);
  }
  return directories;
}

/** Changes plain data in place, the keys of its maps too. Encoded texts are only looked at. */
function mapStrings(
  data: unknown,
  change: (text: string) => string,
  look: (bytes: Buffer) => void = () => {},
): void {
  const seen = new Set<object>();
  const map = (value: unknown): unknown => {
    if (typeof value === 'string') return change(value);
    if (value instanceof Uint8Array) look(asBuffer(value));
    if (typeof value !== 'object' || !value || ArrayBuffer.isView(value) || seen.has(value))
      return value;
    seen.add(value);
    if (value instanceof Map) {
      const entries = [...value];
      value.clear();
      for (const [key, each] of entries) value.set(map(key), map(each));
    } else if (value instanceof Set) {
      const members = [...value];
      value.clear();
      for (const each of members) value.add(map(each));
    } else {
      for (const [key, each] of Object.entries(value)) Reflect.set(value, key, map(each));
    }
    return value;
  };
  map(data);
}
