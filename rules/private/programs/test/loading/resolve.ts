/** Finds a module where Node would, or else where a bundler would. */
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {pathToFileURL} from 'node:url';

export interface ResolveContext {
  readonly parentURL?: string;
  readonly conditions: Iterable<string>;
}

export interface Resolved {
  readonly url: string;
  readonly format?: string | null;
  readonly shortCircuit?: boolean;
}

export type NextResolve = (specifier: string, context: ResolveContext) => Resolved;

const OTHER_CONDITIONS = ['import', 'require', 'module', 'browser'];

/** `require.resolve` comes back to the hooks. */
let isRetrying = false;

/** Throws what Node does when no way finds it. */
export function resolveLeniently(
  specifier: string,
  context: ResolveContext,
  next: NextResolve,
): Resolved {
  try {
    return next(specifier, context);
  } catch (error) {
    if (isRetrying || !context.parentURL) throw error;
    const {resolve} = createRequire(context.parentURL);
    const retries = [
      // This adds extensions, and finds the index of a folder.
      () => fileAt(resolve(specifier)),
      () => next(specifier, {...context, conditions: [...context.conditions, ...OTHER_CONDITIONS]}),
      () => fileAt(resolve(moduleField(resolve(`${specifier}/package.json`)))),
    ];
    isRetrying = true;
    const resolved = firstToSucceed(retries);
    isRetrying = false;
    if (!resolved) throw error;
    return resolved;
  }
}

const fileAt = (file: string): Resolved => ({url: pathToFileURL(file).href, shortCircuit: true});

/** The entry of a package that is published for bundlers alone. */
const moduleField = (manifest: string): string =>
  path.join(path.dirname(manifest), JSON.parse(fs.readFileSync(manifest, 'utf8')).module);

export function firstToSucceed<Result>(attempts: readonly (() => Result)[]): Result | undefined {
  for (const attempt of attempts) {
    try {
      return attempt();
    } catch {
      continue;
    }
  }
  return undefined;
}
