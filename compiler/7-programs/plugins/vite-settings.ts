/** What Angular needs of Vite's configuration. */
import {
  type ConfigEnv,
  defaultClientConditions,
  type EnvironmentOptions,
  type Rolldown,
  type UserConfig,
} from 'vite';
import {angularFlags, MODERN_BUILDS} from '../application/settings.ts';
import {dependsOnZone} from '../application/zone.ts';
import {resolvePath} from '../../1-foundations/text/paths.ts';
import type {PluginOptions} from './options.ts';
import {angularPackagesOf, preparingScripts} from './vite-packages.ts';
import {loweringAsync} from './vite-zone.ts';

export interface ViteSettings {
  readonly root: string;
  /** Whether the server is Vitest's. */
  readonly isTest: boolean;
  readonly production: boolean;
  readonly jit: boolean;
  readonly zone: boolean;
}

export function settingsOf(
  config: UserConfig,
  {command, mode}: ConfigEnv,
  options: PluginOptions,
): ViteSettings {
  const root = resolvePath(config.root ?? '.');
  const isTest = command === 'serve' && Boolean(process.env.VITEST);
  return {
    root,
    isTest,
    production: command === 'build' && mode !== 'development',
    jit: options.jit ?? isTest,
    zone: options.zone ?? dependsOnZone(root),
  };
}

/** `scanner` gives the optimizer's scan the compiled sources. */
export function sharedConfig(
  {root, isTest, jit, zone}: ViteSettings,
  scanner: Rolldown.Plugin,
): UserConfig {
  const linker = preparingScripts(jit ? '+jit' : '', () => ({
    production: false,
    jit,
    sourceMap: true,
  }));
  return {
    optimizeDeps: {
      rolldownOptions: {plugins: [scanner, linker, ...(zone ? [loweringAsync()] : [])]},
    },
    ...(isTest && {test: {server: {deps: {inline: angularPackagesOf(root)}}}}),
  };
}

export function environmentConfig(
  {root, isTest, production, jit}: ViteSettings,
  name: string,
  {
    consumer = name === 'client' ? 'client' : 'server',
    resolve,
    define = {},
    build,
  }: EnvironmentOptions,
): EnvironmentOptions {
  const isServer = consumer === 'server';
  // A library may come to run on either side.
  const platform = build?.lib ? undefined : isServer ? 'server' : 'browser';
  // Angular sets this itself, but too late for a `provideClientHydration()` at a module's top level.
  const inDevelopment = platform === 'server' && !isTest ? {ngServerMode: 'true'} : {};
  const flags = Object.entries(
    production ? angularFlags({production, jit, platform}) : inDevelopment,
  );
  return {
    define: Object.fromEntries(flags.filter(([flag]) => !(flag in define))),
    resolve:
      isServer || isTest
        ? {noExternal: angularPackagesOf(root)}
        : {conditions: [...MODERN_BUILDS, ...(resolve?.conditions ? [] : defaultClientConditions)]},
  };
}
