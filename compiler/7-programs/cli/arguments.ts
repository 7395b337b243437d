import type {BuildRequest, ProjectSettings} from '../../6-driver/types.ts';
import type {FormatOptions} from '../../1-foundations/diagnostics/format.ts';
import {UsageError} from './usage.ts';

export interface CompileArguments {
  readonly settings: ProjectSettings;
  readonly request: BuildRequest;
  readonly watch: boolean;
  readonly threads: number | undefined;
  readonly cache: string | undefined;
  readonly style: NonNullable<FormatOptions['style']>;
}

/** Takes out Trellis's own flags. TypeScript parses the rest, and rejects those it does not know. */
export function parseCompileArguments(args: readonly string[]): CompileArguments {
  const rest = args.flatMap((arg) => /^(--[\w-]+)=(.*)$/s.exec(arg)?.slice(1) ?? arg);
  const flags: string[] = [];
  let project = '.';
  let [check, allErrors, watch] = [true, false, false];
  let style: CompileArguments['style'] | undefined;
  let pretty = true;
  let threads: number | undefined;
  let cache: string | undefined;

  const valueOf = (flag: string): string => {
    const value = rest.shift();
    if (value === undefined) throw new UsageError(`${flag} needs a value.`);
    return value;
  };
  const isOn = (): boolean =>
    rest[0] === 'true' || rest[0] === 'false' ? rest.shift() === 'true' : true;

  for (let arg; (arg = rest.shift()) !== undefined;) {
    const flag = arg.toLowerCase();
    if (flag === '-p' || flag === '--project') project = valueOf(arg);
    else if (flag === '-w' || flag === '--watch') watch = isOn();
    else if (flag === '--nocheck') check = !isOn();
    else if (flag === '--all-errors') allErrors = isOn();
    else if (flag === '--cache') cache = valueOf(arg);
    else if (flag === '--threads') threads = parseThreads(valueOf(arg));
    else if (flag === '--pretty') pretty = isOn();
    else if (flag === '--diagnostics-format') style = styleNamed(valueOf(arg));
    else flags.push(arg);
  }
  if (args.length > 0 && !args[0].startsWith('-')) {
    throw new UsageError(
      `'${args[0]}' is not a command. To compile a project, name its tsconfig with -p.`,
    );
  }
  return {
    settings: {project, flags},
    request: {check, allErrors},
    watch,
    threads,
    cache,
    style: style ?? (pretty ? 'pretty' : 'plain'),
  };
}

/** Each thread loads the compiler anew, so a slip of the finger could exhaust the memory. */
const MOST_THREADS = 64;

export function parseThreads(text: string): number {
  const threads = Number(text);
  if (Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS) return threads;
  throw new UsageError(
    `--threads must be a whole number from 1 to ${MOST_THREADS}, not '${text}'.`,
  );
}

function styleNamed(name: string): CompileArguments['style'] {
  if (name === 'pretty' || name === 'plain' || name === 'json') return name;
  throw new UsageError(`--diagnostics-format must be pretty, plain or json, not '${name}'.`);
}
