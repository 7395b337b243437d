import manifest from '../../../package.json' with {type: 'json'};
import {HELP} from './help.ts';
import {UsageError} from './usage.ts';

type Command = (args: string[]) => Promise<number>;

/** Each is loaded when it is called, so that no command pays for another's start-up. */
export type Subcommands = ReadonlyMap<string, () => Promise<Command>>;

const SUBCOMMANDS: Subcommands = new Map([
  ['verify', async () => (await import('./verify.ts')).runVerify],
  ['extract-i18n', async () => (await import('./extract-i18n.ts')).runExtractI18n],
  ['link', async () => (await import('./link.ts')).runLink],
  ['ng', async () => (await import('./ng.ts')).runNg],
]);

/** Returns the exit code: 1 for errors in the input or the arguments, 2 for a fault of Trellis. */
export async function run(args: string[], others: Subcommands): Promise<number> {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', ignoreClosedPipe);
  try {
    const subcommand = SUBCOMMANDS.get(args[0]) ?? others.get(args[0]);
    if (subcommand) return await (await subcommand())(args.slice(1));
    if (args.includes('--help') || args.includes('-h')) return print(HELP);
    if (args.includes('--version') || args.includes('-v')) return print(manifest.version);
    const {runCompile} = await import('./compile.ts');
    return await runCompile(args);
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? String(error.code) : '';
    if (error instanceof UsageError || code.startsWith('ERR_PARSE_ARGS')) {
      process.stderr.write(`trellis: ${messageOf(error)}\nRun 'trellis --help' for usage.\n`);
      return 1;
    }
    // A system error, such as a full disk, is not a fault to report with a stack.
    const detail =
      /^E[A-Z]+$/.test(code) || !(error instanceof Error) ? messageOf(error) : error.stack;
    process.stderr.write(`trellis: ${detail}\n`);
    return 2;
  }
}

/** A reader such as `head` has seen enough, which changes neither the work nor the exit code. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

function print(text: string): number {
  process.stdout.write(`${text}\n`);
  return 0;
}
