import type {EmitOutput} from 'typescript/async';
import type {NativeDiagnostic} from './diagnostics.ts';

export interface EmittedFile {
  readonly path: string;
  readonly text: string;
}

/** Each source's files, in the order of their paths: TypeScript emits in parallel. */
export function emittedBySource({outputFiles}: EmitOutput): Map<string, EmittedFile[]> {
  const sorted = [...outputFiles].sort(([a], [b]) => (a < b ? -1 : 1));
  return grouped(
    sorted.map(([path, {text, sourceFileName = ''}]) => [sourceFileName, {path, text}]),
  );
}

export function groupByFile(
  diagnostics: readonly NativeDiagnostic[],
): Map<string, NativeDiagnostic[]> {
  return grouped(diagnostics.map((diagnostic) => [diagnostic.fileName ?? '', diagnostic]));
}

function grouped<Item>(pairs: readonly (readonly [string, Item])[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const [key, item] of pairs) {
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
