/** What a bundler must be told to build an Angular application. */
import type {BuildOptions} from 'esbuild';
import {WITHOUT_NATIVE_ASYNC} from './zone.ts';

export interface BundleSettings {
  /** Drops development checks, and lets unused code be shaken out. */
  readonly production: boolean;
  /** Keeps what JIT compilation and TestBed read. */
  readonly jit: boolean;
  /** Absent where one bundle may play both parts, as that of a test does. */
  readonly platform?: 'browser' | 'server' | undefined;
}

/** The globals that Angular's code tests. In development it makes `ngDevMode` an object itself. */
export function angularFlags({production, jit, platform}: BundleSettings): Record<string, string> {
  return {
    ...(production && {ngDevMode: 'false', ngHmrMode: 'false'}),
    ...(platform && {ngServerMode: String(platform === 'server')}),
    ngJitMode: String(jit),
    ngI18nClosureMode: 'false',
  };
}

/** Without these, RxJS gives its build for ES5, which is larger. */
export const MODERN_BUILDS: readonly string[] = ['es2020', 'es2015'];

export function esbuildSettings(settings: BundleSettings & {readonly zone: boolean}): BuildOptions {
  const {production, platform, zone} = settings;
  const isServer = platform === 'server';
  return {
    platform: isServer ? 'node' : 'browser',
    conditions: [...MODERN_BUILDS, 'module', production ? 'production' : 'development'],
    mainFields: [...MODERN_BUILDS, ...(isServer ? [] : ['browser']), 'module', 'main'],
    define: angularFlags(settings),
    supported: zone ? WITHOUT_NATIVE_ASYNC : {},
    minify: production,
  };
}
