/** How an import names a first-party file. */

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
