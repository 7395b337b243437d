/** Zone.js cannot follow a native `await`, so under it async functions become generators. */
import {manifestAbove} from './packages.ts';

/** For esbuild. Its minifier would drop a catch binding that its own lowered `for await` reads. */
export const WITHOUT_NATIVE_ASYNC: Readonly<Record<string, boolean>> = {
  'async-await': false,
  'optional-catch-binding': false,
};

export const importsZone = (specifiers: readonly string[]): boolean =>
  specifiers.some((specifier) => specifier.split('/')[0] === 'zone.js');

/** No package of Angular's installs Zone.js, so a project that uses it lists it. */
export function dependsOnZone(directory: string): boolean {
  const {dependencies, devDependencies} = manifestAbove(directory) ?? {};
  return 'zone.js' in {...dependencies, ...devDependencies};
}
