import type {EmitOutput} from 'typescript/async';

export interface EmittedFile {
  readonly path: string;
  readonly text: string;
}

/** Each source's files, in the order of their paths: TypeScript emits in parallel. */
export function emittedBySource({outputFiles}: EmitOutput): Map<string, EmittedFile[]> {
  const groups = new Map<string, EmittedFile[]>();
  for (const [path, {text, sourceFileName = ''}] of [...outputFiles].sort(([a], [b]) =>
    a < b ? -1 : 1,
  )) {
    if (!groups.get(sourceFileName)?.push({path, text})) groups.set(sourceFileName, [{path, text}]);
  }
  return groups;
}
