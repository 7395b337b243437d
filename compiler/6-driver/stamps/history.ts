/** Counts the changes to what TypeScript reads, by how far they reach. Stamps hold the counts. */
import type {NativeDiagnostic} from '../../1-foundations/typescript/diagnostics.ts';
import type {Tsconfig} from '../../1-foundations/typescript/tsconfig.ts';
import type {ViewChanges} from '../../1-foundations/typescript/view.ts';
import type {FileRanks} from './ranks.ts';

export interface ProgramHistory {
  /** Of any kind. */
  all: number;
  /** Those that may have changed the list of the program's files. */
  lookups: number;
  /** In the files that there are. */
  layout: number;
  /** Those that are not followed from file to file, and so have all files checked. */
  outside: number;
  /** What `all` was when TypeScript last found nothing wrong with the options or the sources. */
  soundAt: number | null;
  ranks: FileRanks;
  hasMisplacedFiles: boolean;
}

export const newHistory = (): ProgramHistory => ({
  all: 0,
  lookups: 0,
  layout: 0,
  outside: 0,
  soundAt: null,
  ranks: new Map(),
  hasMisplacedFiles: false,
});

/**
 * A file is outside `rootDir`, is not listed in a composite project, or differs from another in case.
 * TypeScript says so at the first import of it, which an edit to any other file can displace.
 */
const MISPLACED = [6059, 6307, 1149, 1261];

export const showsMisplacedFile = ({code}: NativeDiagnostic): boolean => MISPLACED.includes(code);

/** Whether the stamps of the files can follow a change in the set of them. */
export function canFollowMoves(
  {moved, hasOthers}: ViewChanges,
  {compilerOptions, projectReferences}: Tsconfig,
): boolean {
  if (hasOthers || compilerOptions.composite || projectReferences?.length) return false;
  return !moved.some((path) => `${path}/`.includes('/node_modules/'));
}
