/** Which entry of a cache a compilation reads and writes. */
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import {fileURLToPath} from 'node:url';
import manifest from '../../../package.json' with {type: 'json'};
import type {FileSystem} from '../../1-foundations/host/file-system.ts';
import {digestOf} from '../../1-foundations/text/digest.ts';
import {directoryOf, isInside} from '../../1-foundations/text/paths.ts';
import {hooksOf} from '../hooks.ts';
import type {CompilationHost, ProjectSettings} from '../types.ts';

export interface CacheSubject {
  readonly cwd: string;
  readonly settings: ProjectSettings;
  readonly host: CompilationHost;
  readonly system: FileSystem;
  readonly libraryDirectory: string;
}

/** What a checkout is taken to be: no directory above it has packages or a manifest. */
export function checkoutOf({settings: {project}, system}: CacheSubject): string {
  let root = system.kindOf(project) === 'directory' ? project : directoryOf(project);
  for (let each = root; each !== directoryOf(each);) {
    each = directoryOf(each);
    const prefix = each.replace(/\/$/, '');
    if (system.kindOf(`${prefix}/package.json`) ?? system.kindOf(`${prefix}/node_modules`))
      root = each;
  }
  return root;
}

/** The same wherever the checkout is, provided that the command runs inside it. */
export function keyFor(
  {cwd, settings, host, libraryDirectory}: CacheSubject,
  root: string,
): string {
  const isOwn = (text: string): boolean => text === root || isInside(root, text);
  const parts = [
    compilerDigest(),
    manifest.version,
    manifest.dependencies,
    process.version,
    process.platform,
    libraryDirectory,
    isOwn(cwd) ? cwd : JSON.stringify([cwd, root]),
    settings,
    hooksOf(host),
  ];
  return digestOf(
    JSON.stringify(parts, (_, value: unknown) =>
      typeof value === 'string' && isOwn(value) ? {inCheckout: value.slice(root.length)} : value,
    ),
  );
}

let ownDigest: string | undefined;

/** Of the compiler's own code, since two builds of it can have one version number. */
function compilerDigest(): string {
  if (ownDigest) return ownDigest;
  const isSource = import.meta.url.endsWith('.ts');
  const directory = fileURLToPath(new URL(isSource ? '../..' : '.', import.meta.url));
  const digest = createHash('sha256');
  for (const name of fs.readdirSync(directory, {recursive: isSource, encoding: 'utf8'}).sort()) {
    if (/\.[cm]?[jt]s$/.test(name)) digest.update(fs.readFileSync(`${directory}/${name}`));
  }
  return (ownDigest = digest.digest('base64url'));
}
