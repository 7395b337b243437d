import {keyOf, partsOfKey} from '../1-foundations/incremental/keys.ts';
import type {Queries} from '../1-foundations/incremental/queries.ts';
import type {Host} from './host.ts';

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
