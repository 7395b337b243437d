/** What the bundles for the browser and for the server have in common. */
import path from 'node:path';
import {
  type BuildOptions,
  type BuildResult,
  formatMessages,
  type Message,
  type Metafile,
} from 'esbuild';
import {
  isBuildFailure,
  preparing,
  type ScriptStep,
} from '../../../../compiler/7-programs/application/esbuild-scripts.ts';
import {isTypeScript} from '../../../../compiler/1-foundations/text/paths.ts';
import {esbuildSettings} from '../../../../compiler/7-programs/application/settings.ts';
import {quote} from '../../../../compiler/1-foundations/javascript/escape.ts';
import {BuildError} from '../action.ts';
import {withAttributes} from '../bundling.ts';
import type {Modules} from '../modules.ts';
import {expectDeclared} from '../stage.ts';
import type {Application} from './application.ts';
import {localeStatements, translatesAtRunTime} from './locales.ts';
import {localizing} from './localize.ts';
import {minifyingStyles} from './styles.ts';
import type {Locale} from './translations.ts';

/** What may differ between two builds with one bundler. */
export interface BuildState {
  readonly modules: Modules;
  /** The names of the outputs that are copies of assets. */
  readonly assets: ReadonlySet<string>;
  /** For the warnings. */
  readonly log: string[];
  /** The size of each component style of a production build, by a description of it. */
  readonly styleSizes: Map<string, number>;
}

export interface Bundled {
  /** By name. */
  readonly files: Map<string, Uint8Array>;
  readonly metafile: Metafile;
}

export type MemoryOptions = BuildOptions & {readonly write: false; readonly metafile: true};

export function optionsOf(application: Application, platform: 'browser' | 'server'): MemoryOptions {
  const {root, production, zone} = application;
  const settings = esbuildSettings({production, jit: false, platform, zone});
  return {
    ...withAttributes(settings, application, 'file'),
    assetNames: 'media/[name]-[hash]',
    chunkNames: 'chunk-[hash]',
    sourcemap: !production,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    logLevel: 'silent',
    // Comments, source maps and hashes hold paths, which must be the same in every checkout.
    absWorkingDir: root,
    outdir: root,
    tsconfigRaw: {},
    write: false,
    metafile: true,
  };
}

/** Each locale is bundled by itself, so that a file's hash covers its translations. */
export function stepsOf(
  application: Application,
  locale: Locale,
  state: () => BuildState,
): ScriptStep[] {
  const {root, production, polyfills, missingTranslation} = application;
  return [
    preparing({production, jit: false}),
    ...(translatesAtRunTime(locale, polyfills) ? [] : [localizing(locale, missingTranslation)]),
    ...(production ? [minifyingStyles(root, state)] : []),
  ];
}

/** Waits for esbuild. Its messages go to `log`. */
export async function bundled(
  root: string,
  building: Promise<BuildResult<{write: false; metafile: true}>>,
  log: string[],
): Promise<Bundled> {
  const say = async (messages: Message[], kind: 'error' | 'warning'): Promise<void> => {
    for (const text of await formatMessages(messages, {kind}))
      log.push(text.replaceAll(`${root}/`, ''));
  };
  try {
    const {outputFiles, metafile, warnings} = await building;
    await say(warnings, 'warning');
    expectCompiled(Object.keys(metafile.inputs));
    const files = new Map(
      outputFiles.map((file) => [path.relative(root, file.path), file.contents]),
    );
    return {files, metafile};
  } catch (error) {
    if (!isBuildFailure(error)) throw error;
    await say(error.errors, 'error');
    throw new BuildError('Bundling failed.');
  }
}

/** esbuild would bundle a workspace package's sources, without Angular's compiler. */
function expectCompiled(places: readonly string[]): void {
  expectDeclared(places);
  const source = places.find((place) => isTypeScript(place) && !place.includes('node_modules/'));
  if (source) {
    throw new BuildError(`No target compiles ${source}. Give its package a BUILD file that does.`);
  }
}

export const polyfillStatements = (
  application: Application,
  locale: Locale,
  polyfills: readonly string[],
): string[] => [
  ...localeStatements(application.root, application.directory, locale.id),
  ...polyfills.map((specifier) => `import ${quote(specifier)};`),
];
