import {readIfText} from '../resolve/files.ts';
import type {Program} from '../resolve/program.ts';
import type {ClassReference} from './summary.ts';

/**
 * The class's package, if that was built for View Engine. Ivy leaves `ɵ` members in typings, where
 * View Engine left a `.metadata.json` beside each of them, or beside the entry point's alone.
 */
export function viewEnginePackageOf(
  program: Program,
  {declaration: {path, file}, owner}: ClassReference,
): string | null {
  const name = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(path)?.[1];
  if (name === undefined || file.text.includes('static ɵfac')) return null;
  const entryPoint = program.resolveModule(owner?.specifier ?? name, owner?.fromPath ?? path);
  const hasMetadata = [path, entryPoint].some(
    (typings) =>
      typings?.endsWith('.d.ts') &&
      readIfText(program, typings.replace(/d\.ts$/, 'metadata.json')) !== undefined,
  );
  return hasMetadata ? name : null;
}
