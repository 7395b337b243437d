/** The attributes that `ng_application` and `ng_test` share, as rules/private/bundle.bzl passes them. */
import {posix} from 'node:path';
import type {BuildOptions, Loader} from 'esbuild';
import type {Flags} from '../../../compiler/7-programs/worker/flag-file.ts';
import {placeOf} from '../../../compiler/7-programs/worker/layout.ts';
import {BuildError, writeFile} from './action.ts';

/** Plain data. Paths are places. */
export interface Bundling {
  /** Where the inputs are staged. */
  readonly root: string;
  /** The target's package, from which the modules that it names are resolved. */
  readonly directory: string;
  readonly polyfills: readonly string[];
  /** The global sheets, compiled. */
  readonly styles: readonly string[];
  readonly external: readonly string[];
  readonly define: Readonly<Record<string, string>>;
  readonly loader: Readonly<Record<string, Loader>>;
}

const LOADERS = ['text', 'binary', 'file', 'dataurl', 'base64', 'empty'] as const;
const MEDIA = 'avif eot gif ico jpeg jpg otf png svg ttf webp woff woff2'.split(' ');

export const bundlingOf = (flags: Flags, root: string): Bundling => ({
  root,
  directory: flags.one('directory'),
  polyfills: flags.all('polyfill'),
  styles: flags
    .all('style')
    .map(placeOf)
    .filter((place) => /(^|\/)[^_/][^/]*\.s[ac]ss$|\.css$/.test(place))
    .map((place) => place.replace(/\.s[ac]ss$/, '.css')),
  external: flags.all('external'),
  define: JSON.parse(flags.optional('define') ?? '{}'),
  loader: Object.fromEntries(flags.pairs('loader').map(loaderOf)),
});

/** Adds the attributes to esbuild's `settings`. Images and fonts get `forMedia` by default. */
export const withAttributes = (
  settings: BuildOptions,
  {define, external, loader}: Bundling,
  forMedia: Loader,
): BuildOptions => ({
  ...settings,
  define: {...settings.define, ...define},
  external: [...(settings.external ?? []), ...external],
  loader: {...Object.fromEntries(MEDIA.map((type) => [`.${type}`, forMedia])), ...loader},
});

function loaderOf([extension, name]: [string, string]): [string, Loader] {
  const loader = LOADERS.find((each) => each === name);
  if (loader && /^\.[^/]*[^./]$/.test(extension) && !/^\.[cm]?[jt]sx?$/.test(extension))
    return [extension, loader];
  throw new BuildError(
    `In loader, "${extension}": "${name}" must be an extension such as ".svg", not a script's, and one of ${LOADERS.join(', ')}.`,
  );
}

/** Writes a file into the target's package, where its imports find npm packages. Returns its place. */
export function writeEntry(
  {root, directory}: Bundling,
  name: string,
  lines: readonly string[],
): string {
  const place = posix.join(directory, `trellis.${name}`);
  writeFile(posix.join(root, place), lines.join('\n'));
  return place;
}

/** How a file that `writeEntry` wrote names the file at a place. */
export const specifierOf = ({directory}: Bundling, place: string): string =>
  `./${posix.relative(directory, place)}`;

/** The entry point of the global sheets, if there are any. */
export function writeStylesEntry(bundling: Bundling): string | undefined {
  const imports = bundling.styles.map(
    (place) => `@import ${JSON.stringify(specifierOf(bundling, place))};`,
  );
  return imports.length > 0 ? writeEntry(bundling, 'styles.css', imports) : undefined;
}
