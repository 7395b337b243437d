import fs from 'node:fs';
import {Session} from '../../6-driver/session.ts';
import type {BuildResult} from '../../6-driver/types.ts';
import {hasErrors} from '../../1-foundations/diagnostics/diagnostic.ts';
import {formatDiagnostics} from '../../1-foundations/diagnostics/format.ts';
import {DISK, writeFileAtomically} from '../../1-foundations/host/disk.ts';
import {Watcher} from '../../1-foundations/host/watcher.ts';
import type {CompileArguments} from './arguments.ts';
import {report} from './terminal.ts';

/** Runs until the process is interrupted. */
export async function runWatch({
  settings,
  request,
  style,
  cache,
}: CompileArguments): Promise<never> {
  const compilation = new Session({cache}).compilation(settings);
  const watcher = new Watcher();
  let written: ReadonlyMap<string, string> = new Map();
  let shown: string | undefined;
  for (;;) {
    // A build whose TypeScript process was killed starts a new one the second time.
    const result = await compilation.build(request).catch(() => compilation.build(request));
    const previous = written;
    if (result.outputs.length > 0 || !hasErrors(result.diagnostics))
      written = writeChanges(result, written);
    const summary = formatDiagnostics(result.diagnostics, {cwd: '/'});
    // The process ends by a signal, so the first build is the one that a later process gets.
    const saving = shown === undefined && compilation.save();
    if (summary !== shown || written !== previous) {
      report(result.diagnostics, style);
      const errors = result.diagnostics.filter(({severity}) => severity === 'error').length;
      process.stderr.write(
        `Found ${errors} ${errors === 1 ? 'error' : 'errors'}. Watching for changes.\n`,
      );
      shown = summary;
    }
    await saving;
    if (!watcher.watch(compilation.watchedPaths(), written.keys())) await watcher.changed();
  }
}

/** Also removes what this run wrote for a source that is gone. Returns `before` if nothing changed. */
function writeChanges(
  {outputs}: BuildResult,
  before: ReadonlyMap<string, string>,
): ReadonlyMap<string, string> {
  const after = new Map(outputs.map(({path, text}) => [path, text]));
  const changed = outputs.filter(({path, text}) => before.get(path) !== text || !DISK.kindOf(path));
  const removed = [...before.keys()].filter((path) => !after.has(path));
  for (const {path, text} of changed) writeFileAtomically(path, text);
  for (const path of removed) fs.rmSync(path, {force: true});
  return changed.length + removed.length > 0 ? after : before;
}
