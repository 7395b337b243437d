import {parseArgs} from 'node:util';
import {hasErrors} from '../../1-foundations/diagnostics/diagnostic.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {resolvePath} from '../../1-foundations/text/paths.ts';
import {linkTreeOnThreads} from '../../5-generation/link/threads.ts';
import {parseThreads} from './arguments.ts';
import {report} from './terminal.ts';
import {UsageError} from './usage.ts';

const HELP = `Usage: trellis link DIR --outDir DIR [options]

Turns the partial declarations of published Angular libraries into full definitions.
Every other file is copied, so the output can stand in for the input.

  --outDir DIR              Where to write; the input itself links in place
  --sourceMap               Write a map beside each linked file
  --jit                     Keep the scopes of NgModules, which JIT compilation and TestBed read
  --angularVersion X.Y.Z    The Angular to link for, in place of the installed one
  --threads N               Link on N threads (default: by the cores and the size of the scripts)
`;

export async function runLink(args: string[]): Promise<number> {
  const {values, positionals} = parseArgs({
    args,
    allowPositionals: true,
    options: {
      outDir: {type: 'string'},
      sourceMap: {type: 'boolean'},
      jit: {type: 'boolean'},
      angularVersion: {type: 'string'},
      threads: {type: 'string'},
      help: {type: 'boolean', short: 'h'},
    },
  });
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  if (positionals.length !== 1) throw new UsageError("'link' takes one directory.");
  const [directory] = positionals;
  if (DISK.kindOf(resolvePath(directory)) !== 'directory') {
    throw new UsageError(`'${directory}' is not a directory.`);
  }
  if (!values.outDir) throw new UsageError("'link' needs --outDir.");
  const threads = values.threads === undefined ? undefined : parseThreads(values.threads);
  const diagnostics = await linkTreeOnThreads(directory, values.outDir, values, threads);
  report(diagnostics, 'pretty');
  return hasErrors(diagnostics) ? 1 : 0;
}
