import fs from 'node:fs';
import path from 'node:path';
import type {Loader, Plugin} from 'esbuild';
import {quote} from '../../../../compiler/1-foundations/javascript/escape.ts';
import {
  loadingScripts,
  preparing,
} from '../../../../compiler/7-programs/application/esbuild-scripts.ts';
import {esbuildSettings} from '../../../../compiler/7-programs/application/settings.ts';
import {importsZone} from '../../../../compiler/7-programs/application/zone.ts';
import {BuildError, writeFile} from '../action.ts';
import {bundle, firstParty} from '../esbuild.ts';
import type {Modules} from '../modules.ts';
import {localizing} from './localize.ts';
import type {PageFiles} from './page.ts';
import type {Locale} from './translations.ts';

/** Paths are places. */
export interface Application {
  /** Where the inputs are staged. */
  readonly root: string;
  readonly modules: Modules;
  readonly entry: string;
  readonly directory: string;
  readonly production: boolean;
  readonly polyfills: readonly string[];
  readonly styles: readonly string[];
  readonly missingTranslation: string;
}

/** The locale whose data Angular has built in. */
const DEFAULT_LOCALE = 'en-US';
const MEDIA = 'avif eot gif ico jpeg jpg otf png svg ttf webp woff woff2'.split(' ');

/** Each locale is bundled by itself, so that a file's hash covers its translations. */
export async function bundleApplication(
  application: Application,
  locale: Locale,
  out: string,
): Promise<PageFiles> {
  const {root, modules, polyfills, production} = application;
  const settings = {production, jit: false, platform: 'browser'} as const;
  const entries = {
    polyfills: writeEntry(application, 'polyfills.js', [
      ...localeStatements(application, locale.id),
      ...polyfills.map((specifier) => `import ${quote(specifier)};`),
    ]),
    main: application.entry,
    styles: writeEntry(
      application,
      'styles.css',
      application.styles.map((place) => {
        const url = `./${path.posix.relative(application.directory, place)}`;
        return `@import ${JSON.stringify(url)};`;
      }),
    ),
  };
  const translatesAtRunTime = !locale.translations && polyfills.includes('@angular/localize/init');
  const {outputs} = await bundle(root, out, {
    ...esbuildSettings({...settings, zone: importsZone(polyfills)}),
    ...(production ? {entryNames: '[name]-[hash]'} : {sourcemap: true}),
    entryPoints: Object.entries(entries).flatMap(([name, place]) =>
      place ? [{in: `./${place}`, out: name}] : [],
    ),
    splitting: true,
    chunkNames: 'chunk-[hash]',
    assetNames: 'media/[name]-[hash]',
    loader: Object.fromEntries(MEDIA.map((type): [string, Loader] => [`.${type}`, 'file'])),
    plugins: [
      serverUrls,
      firstParty(root, modules),
      loadingScripts([
        preparing(settings),
        ...(translatesAtRunTime ? [] : [localizing(locale, application.missingTranslation)]),
      ]),
    ],
  });
  const filesOf = (place: string | null): string[] =>
    Object.keys(outputs).filter((name) => place && outputs[name].entryPoint === place);
  const scripts = [...filesOf(entries.polyfills), ...filesOf(entries.main)];
  return {
    locale: locale.id === DEFAULT_LOCALE && !locale.translations ? null : locale.id,
    scripts,
    preloads: scripts.flatMap((name) =>
      outputs[name].imports.flatMap((each) =>
        each.kind === 'import-statement' && !each.external ? [each.path] : [],
      ),
    ),
    styles: [
      ...filesOf(entries.styles),
      ...scripts.flatMap((name) => outputs[name].cssBundle ?? []),
    ],
  };
}

/** Returns the file's place, or null if there is nothing to put in it. */
function writeEntry({root, directory}: Application, name: string, lines: string[]): string | null {
  if (lines.length === 0) return null;
  const place = path.posix.join(directory, `trellis.${name}`);
  writeFile(path.join(root, place), lines.join('\n'));
  return place;
}

/** Angular takes `LOCALE_ID` from `$localize.locale`, and finds data that a script left in `ng`. */
function localeStatements({root, directory}: Application, id: string): string[] {
  if (id === DEFAULT_LOCALE) return [];
  const parts = directory.split('/');
  const folders = [...parts.map((_, count) => parts.slice(0, parts.length - count)), []].map(
    (ancestor) => path.join(root, ...ancestor, 'node_modules/@angular/common/locales/global'),
  );
  const available = folders.flatMap((folder) =>
    fs.existsSync(folder) ? fs.readdirSync(folder) : [],
  );
  const subtags = id.toLowerCase().split('-');
  const data = subtags
    .map((_, count) => `${subtags.slice(0, subtags.length - count).join('-')}.js`)
    .map((wanted) => available.find((name) => name.toLowerCase() === wanted))
    .find(Boolean);
  if (!data) throw new BuildError(`@angular/common has no data for the locale '${id}'.`);
  return [
    `import ${quote(`@angular/common/locales/global/${data.replace(/\.js$/, '')}`)};`,
    `(globalThis.$localize ??= {}).locale = ${quote(id)};`,
  ];
}

/** In a style sheet, a URL that starts with a slash is the server's to resolve. */
const serverUrls: Plugin = {
  name: 'server-urls',
  setup({onResolve}) {
    onResolve({filter: /^\//}, ({kind}) =>
      kind === 'url-token' || kind === 'import-rule' ? {external: true} : undefined,
    );
  },
};
