/** `trellis ng ARGS`: the project's own Angular CLI, in this process, with Trellis as its compiler. */
import {createRequire} from 'node:module';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {hasAnnounced} from '../angular-cli/announce.ts';
import {watchBuilders} from '../angular-cli/builders.ts';
import {UsageError} from './usage.ts';

/** With their aliases. `run` and `test` may name a builder that has nothing to compile. */
const MUST_COMPILE = ['build', 'b', 'serve', 's', 'dev', 'extract-i18n'];
const MAY_COMPILE = ['test', 't', 'run'];

export async function runNg(args: string[]): Promise<number> {
  const script = findCli();
  watchBuilders();
  const asksForHelp = args.includes('--help') || args.includes('--json-help');
  if (!asksForHelp) process.on('exit', (status) => reportIdleness(args[0], status));
  process.argv = [process.argv[0], script, ...args];
  // The CLI goes on after its script has loaded, and sets the exit code itself.
  await import(pathToFileURL(script).href);
  return Number(process.exitCode ?? 0);
}

function findCli(): string {
  try {
    return createRequire(join(process.cwd(), 'package.json')).resolve('@angular/cli/bin/ng.js');
  } catch {
    throw new UsageError(
      "'ng' runs the project's own @angular/cli, which is not installed in or above this directory.",
    );
  }
}

/** A builder from another package may have a compiler of its own, which nothing here can see. */
function reportIdleness(command: string, status: number): void {
  if (status !== 0 || hasAnnounced() || ![...MUST_COMPILE, ...MAY_COMPILE].includes(command))
    return;
  process.stderr.write(
    "trellis: Trellis compiled nothing, since this target's builder does not use @angular/build's compiler.\n",
  );
  if (MUST_COMPILE.includes(command)) process.exitCode = 1;
}
