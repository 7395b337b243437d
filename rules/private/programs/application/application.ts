/** An `ng_application`, as rules/private/ng_application.bzl describes it. */
import path from 'node:path';
import type {Loader} from 'esbuild';
import {parseSync} from 'oxc-parser';
import {readIfText} from '../../../../compiler/7-programs/application/read.ts';
import {importsZone} from '../../../../compiler/7-programs/application/zone.ts';
import type {Flags} from '../../../../compiler/7-programs/worker/flag-file.ts';
import {placeOf} from '../../../../compiler/7-programs/worker/layout.ts';
import {BuildError} from '../action.ts';
import {compiledFrom, type Modules} from '../modules.ts';

/** Plain data. Paths are places. */
export interface Application {
  /** Where the inputs are staged. */
  readonly root: string;
  readonly directory: string;
  readonly entry: string;
  /** The script whose default export starts the application on a server. */
  readonly server: string | undefined;
  /** The script that is the server. */
  readonly ssr: string | undefined;
  readonly production: boolean;
  /** Whether a dev server will replace templates and styles in it. */
  readonly hot: boolean;
  readonly polyfills: readonly string[];
  readonly zone: boolean;
  readonly styles: readonly string[];
  readonly external: readonly string[];
  readonly define: Readonly<Record<string, string>>;
  readonly loader: Readonly<Record<string, Loader>>;
  readonly missingTranslation: string;
}

const LOADERS = ['text', 'binary', 'file', 'dataurl', 'base64', 'empty'] as const;

export function applicationOf(flags: Flags, root: string, modules: Modules): Application {
  const scriptOf = (attribute: string, source: string): string => {
    const script = compiledFrom(source, 'script');
    if (modules.ownerOf(script)) return script;
    throw new BuildError(`No target in deps compiles the ${attribute} ${source}.`);
  };
  const [server, ssr] = ['server', 'ssr'].map((name) => {
    const source = flags.optional(name);
    return source && scriptOf(name, source);
  });
  return {
    root,
    directory: flags.one('directory'),
    entry: scriptOf('entry_point', flags.one('entry')),
    server,
    ssr,
    production: flags.one('production') === 'True',
    hot: flags.optional('stamp') !== undefined,
    polyfills: flags.all('polyfill'),
    zone: importsZone(flags.all('polyfill')) || anyImportsZone(root, modules),
    styles: flags
      .all('style')
      .map(placeOf)
      .filter((place) => /(^|\/)[^_/][^/]*\.s[ac]ss$|\.css$/.test(place))
      .map((place) => place.replace(/\.s[ac]ss$/, '.css')),
    external: flags.all('external'),
    define: JSON.parse(flags.optional('define') ?? '{}'),
    loader: Object.fromEntries(flags.pairs('loader').map(loaderOf)),
    missingTranslation: flags.one('missing-translation'),
  };
}

function anyImportsZone(root: string, {manifests}: Modules): boolean {
  const scripts = manifests.flatMap(({files}) => files).filter((place) => /\.m?js$/.test(place));
  return scripts.some((place) => {
    const text = readIfText(path.join(root, place)) ?? '';
    const imports = text.includes('zone.js') ? parseSync(place, text).module.staticImports : [];
    return importsZone(imports.map(({moduleRequest}) => moduleRequest.value));
  });
}

function loaderOf([extension, name]: [string, string]): [string, Loader] {
  const loader = LOADERS.find((each) => each === name);
  if (loader && /^\.[^/]*[^./]$/.test(extension) && !/^\.[cm]?[jt]sx?$/.test(extension))
    return [extension, loader];
  throw new BuildError(
    `In loader, "${extension}": "${name}" must be an extension such as ".svg", not a script's, and one of ${LOADERS.join(', ')}.`,
  );
}
