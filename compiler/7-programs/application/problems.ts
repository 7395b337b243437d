import type {Diagnostic} from '../api/index.ts';

/** A diagnostic, or a fault of the pipeline's own that has no code. */
export type Problem = Pick<Diagnostic, 'message' | 'place' | 'formatted'> &
  Partial<Pick<Diagnostic, 'code' | 'remedy' | 'related'>>;

/** Lines and columns count from 1. */
export interface FilePosition {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

export function problemAt({path, line, column}: FilePosition, message: string): Problem {
  const place = {path, line, column, endLine: line, endColumn: column};
  return {message, place, formatted: `${path}:${line}:${column} - error: ${message}`};
}

export const problemIn = (path: string, message: string): Problem =>
  problemAt({path, line: 1, column: 1}, message);

export const textOf = (problems: readonly Problem[]): string =>
  problems.map(({formatted}) => formatted).join('\n\n');
