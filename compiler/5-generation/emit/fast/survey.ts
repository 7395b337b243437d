import type {Node} from 'oxc-parser';
import type {FileFacts} from '../../../3-analysis/resolve/facts.ts';
import type {Resolver} from '../../../3-analysis/resolve/resolver.ts';
import type {Change} from '../splice.ts';

/** One file's state while its nodes are judged, each after its parent. */
export interface FormSurvey {
  readonly facts: FileFacts;
  readonly resolver: Resolver;
  /** Fields become assignments: `useDefineForClassFields` is off. */
  readonly assignsFields: boolean;
  readonly hasSourceMap: boolean;
  readonly emitsMetadata: boolean;
  /** The names that TypeScript may replace with a constant when they follow a dot. */
  readonly inlinedMembers: ReadonlySet<string>;
  /** The end of each span that Angular's edits remove, by its start. */
  readonly removed: ReadonlyMap<number, number>;
  /** Nodes that are known only in certain places, and that a parent has found in such a place. */
  readonly wellPlaced: Set<Node>;
  /** What must be written out beforehand, since oxc would write it in another way. */
  readonly changes: Change[];
  /** Marks the exports that are types, which a look at the file alone would take for values. */
  readonly typeMarks: Change[];
}

export type SurveyOutcome = Pick<FormSurvey, 'facts' | 'hasSourceMap' | 'changes' | 'typeMarks'>;

/** Who can lower a file: oxc, TypeScript with that file alone, or TypeScript with the whole program. */
export type Lowerer = 'oxc' | 'alone' | 'program';
