import fs from 'node:fs';
import type {EncodedOutput, EncodedResult} from '../../6-driver/outputs.ts';
import {Session} from '../../6-driver/session.ts';
import {hasErrors} from '../../1-foundations/diagnostics/diagnostic.ts';
import {formatDiagnostics} from '../../1-foundations/diagnostics/format.ts';
import {DISK, writeFilesAtomically} from '../../1-foundations/host/disk.ts';
import {Watcher} from '../../1-foundations/host/watcher.ts';
import type {CompileArguments} from './arguments.ts';
import {report} from './terminal.ts';

/** What this run has written, by path. */
type Written = ReadonlyMap<string, Uint8Array>;

/** Runs until the process is interrupted. */
export async function runWatch({
  settings,
  request,
  style,
  cache,
}: CompileArguments): Promise<never> {
  const compilation = new Session({cache}).compilation(settings);
  const watcher = new Watcher();
  const build = (): Promise<EncodedResult> => compilation.buildEncoded(request);
  let written: Written = new Map();
  let shown: string | undefined;
  for (;;) {
    // A build whose TypeScript process was killed starts a new one the second time.
    const result = await build().catch(build);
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
function writeChanges({outputs}: EncodedResult, before: Written): Written {
  const after = new Map(outputs.map(({path, bytes}) => [path, bytes]));
  const changed = outputs.filter((output) => !isWritten(output, before));
  const removed = [...before.keys()].filter((path) => !after.has(path));
  writeFilesAtomically(changed);
  for (const path of removed) fs.rmSync(path, {force: true});
  return changed.length + removed.length > 0 ? after : before;
}

function isWritten({path, bytes}: EncodedOutput, written: Written): boolean {
  const last = written.get(path);
  return last !== undefined && Buffer.compare(last, bytes) === 0 && DISK.kindOf(path) === 'file';
}
