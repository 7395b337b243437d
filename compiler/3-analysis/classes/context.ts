import type {AngularOptions} from '../../1-foundations/config/options.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import type {Program} from '../resolve/program.ts';
import type {Resolver} from '../resolve/resolver.ts';
import type {BundlingRewrites} from './bundling/rewrites.ts';
import type {TemplateCache} from './component/template-cache.ts';

/** Text to add at an offset of a file. */
export interface Insertion {
  readonly at: number;
  /** The file's own text up to here is left out. */
  readonly until?: number;
  readonly text: string;
}

export interface DebugName extends Insertion {
  /** Where the declaration or assignment that gives the name starts. */
  readonly from: number;
}

/** `declarations` is local mode with no JavaScript: only what the `.d.ts` needs is worked out. */
export type AnalysisMode = 'full' | 'partial' | 'local' | 'declarations';

/** What every part of analysis may read. */
export interface AnalysisContext {
  readonly program: Program;
  readonly resolver: Resolver;
  readonly options: AngularOptions;
  readonly release: Release;
  readonly templates: TemplateCache;
  readonly mode: AnalysisMode;
  /** Whether other classes' metadata is out of reach, as in `local` and `declarations`. */
  readonly isolated: boolean;
  /** What gives the signals of a file their names, and the insertions of `bundlingOf`, in order. */
  readonly debugNamesOf: (path: string) => readonly DebugName[];
  readonly bundlingOf: (path: string) => BundlingRewrites | null;
}

export function modeOf({options: {angular, language}}: Program): AnalysisMode {
  if (language.emitDeclarationOnly && angular._experimentalAllowEmitDeclarationOnly) {
    return 'declarations';
  }
  const {compilationMode = 'full'} = angular;
  return compilationMode === 'experimental-local' ? 'local' : compilationMode;
}
