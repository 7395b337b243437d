import type {PortableDiagnostic} from '../../1-foundations/diagnostics/portable.ts';
import type {Configuration} from '../configuration.ts';
import type {TaskInput, TaskName, TaskResult} from '../per-file/tasks.ts';

export interface StageSetup {
  readonly cwd: string;
  readonly configuration: Configuration;
}

export interface StageCalls {
  setFiles(loadedPaths: readonly string[], libraryPaths: readonly string[]): void;
  /** The results are serialized, so that the main thread passes them on unread. */
  survey(round: number, paths: readonly string[]): Uint8Array;
  receive(surveys: readonly Uint8Array[]): void;
  run<Name extends TaskName>(
    name: Name,
    paths: readonly string[],
    inputs: readonly TaskInput<Name>[],
  ): TaskOutcome<Name>[];
  stop(): void;
}

export type TaskOutcome<Name extends TaskName = TaskName> =
  | {readonly kind: 'done'; readonly result: TaskResult<Name>}
  /** A `DiagnosticError`, which would arrive as a plain error. */
  | {readonly kind: 'refused'; readonly diagnostic: PortableDiagnostic}
  | {readonly kind: 'threw'; readonly error: unknown};
