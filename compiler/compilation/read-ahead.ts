/** Work that the Angular stages will need, done while TypeScript is still loading the program. */
import {DiagnosticError} from '../diagnostics/diagnostic.ts';
import type {Resolver} from '../resolve/resolver.ts';
import {isDeclarationPath} from '../host/paths.ts';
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
  const paths = new Set(roots);
  const slices = new Slices();
  await slices.pause();
  for (const path of paths) {
    if (slices.isOver) await slices.pause();
    if (loaded) return;
    if (isDeclarationPath(path) || path.includes('/node_modules/')) continue;
    try {
      for (const node of resolver.factsOf(path)?.program.body ?? []) {
        const specifier = 'source' in node && node.source?.value;
        const imported = specifier && resolver.program.resolveModule(specifier, path);
        if (imported) paths.add(imported);
      }
    } catch (error) {
      // The stage that needs the file meets the error again.
      if (!(error instanceof DiagnosticError)) throw error;
    }
  }
}
