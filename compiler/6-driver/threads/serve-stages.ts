/** The Angular stages on a worker thread. It sees the whole program, and reads what it needs of it. */
import v8 from 'node:v8';
import {workerData} from 'node:worker_threads';
import {DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {serve} from '../../1-foundations/host/threads.ts';
import {TrackedFiles} from '../../1-foundations/incremental/files.ts';
import {Queries} from '../../1-foundations/incremental/queries.ts';
import {startBlocking} from '../../1-foundations/typescript/blocking.ts';
import {ParseCache} from '../../3-analysis/resolve/parse.ts';
import {FileStages} from '../per-file/stages.ts';
import type {FileTasks, TaskInput, TaskName} from '../per-file/tasks.ts';
import type {StageCalls, StageSetup, TaskOutcome} from './protocol.ts';

export function serveStages(): void {
  const {cwd, configuration}: StageSetup = workerData;
  const blocking = startBlocking(cwd);
  const queries = new Queries(true);
  const {sources, tasks} = new FileStages(configuration, {
    processes: {blocking, resolveOnce: (_key, _view, resolve) => resolve()},
    parses: new ParseCache(),
    queries,
    files: new TrackedFiles(DISK, queries, new Map()),
    host: {},
  });
  serve<StageCalls>({
    setFiles: (loadedPaths, libraryPaths) =>
      void Object.assign(sources, {loadedPaths, libraryPaths}),
    survey: (round, paths) => v8.serialize(queries.surveys.answer(round, paths)),
    receive(surveys) {
      for (const bytes of surveys) queries.surveys.receive(v8.deserialize(bytes));
    },
    run: (name, paths, inputs) =>
      paths.map((path, index) => outcomeOf(tasks, name, path, inputs[index])),
    stop: () => blocking.close(),
  });
}

function outcomeOf<Name extends TaskName>(
  tasks: FileTasks,
  name: Name,
  path: string,
  input: TaskInput<Name>,
): TaskOutcome<Name> {
  try {
    return {kind: 'done', result: tasks[name](path, input)};
  } catch (error) {
    return error instanceof DiagnosticError
      ? {kind: 'refused', diagnostic: error.diagnostic}
      : {kind: 'threw', error};
  }
}
