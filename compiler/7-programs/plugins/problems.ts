import type {Diagnostic} from '../api/index.ts';

/** A diagnostic, or a fault of a plugin's own that has no code. */
export type Problem = Pick<Diagnostic, 'message' | 'place' | 'formatted'> &
  Partial<Pick<Diagnostic, 'code' | 'remedy' | 'related'>>;

export function problemIn(path: string, message: string): Problem {
  const place = {path, line: 1, column: 1, endLine: 1, endColumn: 1};
  return {message, place, formatted: `${path} - error: ${message}`};
}

export const textOf = (problems: readonly Problem[]): string =>
  problems.map(({formatted}) => formatted).join('\n\n');
