/** An `ng_application`, as rules/private/ng_application.bzl describes it. */
import path from 'node:path';
import {parseSync} from 'oxc-parser';
import {readIfText} from '../../../../compiler/7-programs/application/read.ts';
import {importsZone} from '../../../../compiler/7-programs/application/zone.ts';
import type {Flags} from '../../../../compiler/7-programs/worker/flag-file.ts';
import {BuildError} from '../action.ts';
import {type Bundling, bundlingOf} from '../bundling.ts';
import {compiledFrom, type Modules} from '../modules.ts';

export interface Application extends Bundling {
  readonly entry: string;
  /** The script whose default export starts the application on a server. */
  readonly server: string | undefined;
  /** The script that is the server. */
  readonly ssr: string | undefined;
  readonly production: boolean;
  /** Whether a dev server will replace templates and styles in it. */
  readonly hot: boolean;
  readonly zone: boolean;
  readonly missingTranslation: string;
}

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
    ...bundlingOf(flags, root),
    entry: scriptOf('entry_point', flags.one('entry')),
    server,
    ssr,
    production: flags.one('production') === 'True',
    hot: flags.optional('stamp') !== undefined,
    zone: importsZone(flags.all('polyfill')) || anyImportsZone(root, modules),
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
