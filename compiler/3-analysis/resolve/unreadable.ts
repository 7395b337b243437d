/** Typings that TypeScript tolerates under `skipLibCheck`, and on which the parser gives up. */
import {RESOLVE} from '../../1-foundations/diagnostics/catalogue/resolve.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {Resolver} from './resolver.ts';
import {specifiersIn} from './specifiers.ts';

/** An error for each such file that `source` imports, however indirectly. */
export function unreadableTypings(resolver: Resolver, source: string): Diagnostic[] {
  const found: Diagnostic[] = [];
  const paths = new Set([source]);
  for (const path of paths) {
    const facts = resolver.factsOf(path);
    if (!facts) continue;
    const {program, file, errors} = facts;
    const error = program.body.length === 0 && errors.at(-1);
    if (error && isDeclarationPath(path)) {
      found.push(diagnose(RESOLVE.unreadableTypings, error.location, {}));
    }
    for (const {value} of specifiersIn(program, file.text)) {
      paths.add(resolver.program.resolveModule(value, path) ?? path);
    }
  }
  return found;
}
