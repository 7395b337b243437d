import {Session} from '../../6-driver/session.ts';
import {hasErrors} from '../../1-foundations/diagnostics/diagnostic.ts';
import {writeFilesAtomically} from '../../1-foundations/host/disk.ts';
import {diskForOneBuild} from '../../1-foundations/host/disk-once.ts';
import {parseCompileArguments} from './arguments.ts';
import {tuneForOneBuild} from '../../1-foundations/host/engine.ts';
import {report, withProgress} from './terminal.ts';

export async function runCompile(args: string[]): Promise<number> {
  const parsed = parseCompileArguments(args);
  if (parsed.watch) return (await import('./watch.ts')).runWatch(parsed);
  const {cache, threads} = parsed;
  // Node's code cache holds only for the flags that the code was loaded under.
  const session = new Session({oneShot: true, cache, threads, onLoaded: tuneForOneBuild});
  const building = session.compilation(parsed.settings).buildEncoded(parsed.request);
  // TypeScript's processes end while the files are being written.
  const closing = session.close();
  try {
    const {diagnostics, outputs} = await withProgress(building);
    // Most outputs from a cache are there already, and whoever watches them need not hear of it.
    writeFilesAtomically(outputs, cache === undefined ? undefined : diskForOneBuild().glanceAt);
    report(diagnostics, parsed.style);
    return hasErrors(diagnostics) ? 1 : 0;
  } finally {
    await closing;
  }
}
