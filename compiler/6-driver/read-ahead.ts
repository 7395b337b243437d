/** Work that the Angular stages will need, done while TypeScript is still loading the program. */
import type {Program} from 'oxc-parser';
import {DiagnosticError} from '../1-foundations/diagnostics/diagnostic.ts';
import type {Resolver} from '../3-analysis/resolve/resolver.ts';
import {isDeclarationPath} from '../1-foundations/text/paths.ts';
import {Slices} from './slices.ts';

/** Parses the root files and the sources they import, until `loading` settles or all are done. */
export async function readAhead(
  resolver: Resolver,
  roots: readonly string[],
  loading: Promise<unknown>,
): Promise<void> {
  let loaded = false;
  const stop = (): void => void (loaded = true);
  loading.then(stop, stop);
  const slices = new Slices();
  await slices.pause();
  for (const path of reachable(resolver, roots)) {
    if (slices.isOver) await slices.pause();
    if (loaded) return;
    treeOf(resolver, path);
  }
}

/** Imports are followed only after the last root, since most lead to another root. */
function* reachable(resolver: Resolver, roots: readonly string[]): Generator<string> {
  const paths = new Set(roots);
  yield* paths;
  for (const path of paths) {
    for (const node of treeOf(resolver, path)?.body ?? []) {
      const specifier = 'source' in node && node.source?.value;
      const imported = specifier && resolver.program.resolveModule(specifier, path);
      if (!imported || paths.has(imported)) continue;
      paths.add(imported);
      yield imported;
    }
    yield path;
  }
}

function treeOf(resolver: Resolver, path: string): Program | undefined {
  if (isDeclarationPath(path) || path.includes('/node_modules/')) return undefined;
  try {
    return resolver.factsOf(path)?.program;
  } catch (error) {
    // The stage that needs the file meets the error again.
    if (error instanceof DiagnosticError) return undefined;
    throw error;
  }
}
