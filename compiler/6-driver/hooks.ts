import {keyOf, partsOfKey} from '../1-foundations/incremental/keys.ts';
import type {Queries} from '../1-foundations/incremental/queries.ts';
import type {Host} from './host.ts';

/** The functions of a host, whose answers no file records. */
export function hooksOf(host: Host): string[] {
  const names = new Set<string>();
  for (let each = host; each && each !== Object.prototype; each = Object.getPrototypeOf(each)) {
    for (const name of Object.getOwnPropertyNames(each)) names.add(name);
  }
  return [...names]
    .filter((name) => name !== 'constructor' && typeof Reflect.get(host, name) === 'function')
    .sort();
}

/** A hook that answers at once, as an input: each build asks it again, even one from the cache. */
export function trackedHook(
  queries: Queries,
  name: 'resolveResource' | 'moduleNameOf' | 'routeEntryName',
  host: Host,
): ((subject: string, fromPath: string) => string | undefined) | undefined {
  if (!host[name]) return undefined;
  const query = queries.input(
    (key) => {
      const [fromPath, subject] = partsOfKey(key);
      return host[name]?.(subject, fromPath);
    },
    {name},
  );
  return (subject, fromPath) => query(keyOf(fromPath, subject));
}
