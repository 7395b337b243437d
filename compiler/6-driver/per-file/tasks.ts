/** The work that a build needs done for each source. All that goes in and comes out is plain data. */
import type {PortableDiagnostic} from '../../1-foundations/diagnostics/portable.ts';
import type {NativeDiagnostic} from '../../1-foundations/typescript/diagnostics.ts';
import type {EmittedFile} from '../../1-foundations/typescript/outputs.ts';
import type {TypeProbe} from '../../1-foundations/typescript/traits.ts';
import {Slices} from '../slices.ts';
import type {EncodedOutput} from '../outputs.ts';

export interface CheckCode extends EmittedFile {
  readonly probes: readonly TypeProbe[];
}

/** What TypeScript says of one file of check code. */
export interface CheckAnswer {
  readonly errors: readonly NativeDiagnostic[];
  readonly confirmed: readonly TypeProbe[];
}

export interface CheckedTemplates {
  /** For TypeScript to check: a file beside the source, the source extended, both or neither. */
  readonly files: readonly CheckCode[];
  readonly diagnostics: readonly PortableDiagnostic[];
}

export type CompiledScript =
  | {readonly kind: 'lowered'; readonly outputs: readonly EncodedOutput[]}
  /** Only TypeScript can lower it, and needs no other file for that. */
  | {readonly kind: 'alone'; readonly text: string; readonly output: string}
  /** It takes TypeScript's program. */
  | {
      readonly kind: 'spliced';
      /** Null where the source stays as it is. */
      readonly text: string | null;
      /** The names in it that nothing declares. */
      readonly marks: readonly string[];
      /** A copy beside the source would mean nothing to any other file. */
      readonly mayHaveTwin: boolean;
    }
  | {readonly kind: 'failed'; readonly diagnostic: PortableDiagnostic};

/** What each task takes beside the source's path, and what it gives. */
interface Signatures {
  analyze: [void, readonly PortableDiagnostic[]];
  /** For the entry point of a flat module. */
  privateExports: [void, readonly PortableDiagnostic[]];
  check: [void, CheckedTemplates];
  /** From the answer for each file of check code to diagnostics in the templates. */
  translate: [readonly CheckAnswer[], readonly PortableDiagnostic[]];
  /** As far as the source's own code shows. */
  isForTypeScript: [void, boolean];
  script: [void, CompiledScript];
  /** From what TypeScript made of a spliced script to the outputs. */
  finishScript: [readonly EmittedFile[], readonly EncodedOutput[]];
  /** From TypeScript's typings of the untouched source to the outputs. */
  typings: [readonly EmittedFile[], readonly EncodedOutput[]];
}

export type TaskName = keyof Signatures;
export type TaskInput<Name extends TaskName> = Signatures[Name][0];
export type TaskResult<Name extends TaskName> = Signatures[Name][1];

export type FileTasks = {
  readonly [Name in TaskName]: (path: string, input: TaskInput<Name>) => TaskResult<Name>;
};

/** Does a task for many sources, on this thread or on others. */
export interface TaskRunner {
  /** The results are in the order of `paths`, and so are the `inputs` of a task that has any. */
  run<Name extends TaskName>(
    name: Name,
    paths: readonly string[],
    inputs?: readonly TaskInput<Name>[],
  ): Promise<TaskResult<Name>[]>;
}

export function runnerOf(tasks: FileTasks): TaskRunner {
  return {
    async run(name, paths, inputs = []) {
      const slices = new Slices();
      const results = [];
      for (let index = 0; index < paths.length; index++) {
        if (slices.isOver) await slices.pause();
        results.push(tasks[name](paths[index], inputs[index]));
      }
      return results;
    },
  };
}
