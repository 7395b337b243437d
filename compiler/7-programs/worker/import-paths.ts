/** How an import names a first-party file. */
import type {Manifest} from './layout.ts';

export type ModuleFileKind = 'script' | 'typing';

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** The compiled file for a source's path, or for any other spelling of it in an import. */
export const compiledFrom = (path: string, kind: ModuleFileKind): string =>
  path.replace(/(?:\.d)?\.([cm]?)[jt]sx?$/, kind === 'script' ? '.$1js' : '.d.$1ts');

/** A field of a package.json, such as `main` or `exports`, with outputs for the sources that it names. */
export function compiledEntries(value: unknown, key: string): unknown {
  if (typeof value === 'string') {
    const kind = key === 'types' || key === 'typings' ? 'typing' : 'script';
    return /(?<!\.d)\.[cm]?tsx?$/.test(value) ? compiledFrom(value, kind) : value;
  }
  if (Array.isArray(value)) return value.map((each) => compiledEntries(each, key));
  if (typeof value !== 'object' || value === null) return value;
  // The keys of `browser` are the files that it replaces.
  const nameOf = (name: string): unknown => (key === 'browser' ? compiledEntries(name, key) : name);
  return Object.fromEntries(
    Object.entries(value).map(([name, each]) => [nameOf(name), compiledEntries(each, name)]),
  );
}

/** An exact pattern wins, and then the one with the most before its star. */
export function substitute(specifier: string, paths: Manifest['paths']): readonly string[] {
  if (Object.hasOwn(paths, specifier)) return paths[specifier];
  const [best] = Object.keys(paths)
    .map((pattern) => pattern.split('*'))
    .filter(([before, after]) => after !== undefined && specifier.startsWith(before))
    .filter(([before, after]) => specifier.slice(before.length).endsWith(after))
    .sort(([a], [b]) => b.length - a.length);
  if (!best) return [];
  const matched = specifier.slice(best[0].length, specifier.length - best[1].length);
  return paths[best.join('*')].map((target) => target.replace('*', () => matched));
}
