/** Times a command, and reads the memory and processor time of all its processes from /proc. */
import {spawn} from 'node:child_process';
import fs from 'node:fs';

export interface Measurement {
  readonly seconds: number;
  /** The sum of each process's own peak, which is at least the peak of their sum. */
  readonly mebibytes: number;
  /** Of all processes. */
  readonly processorSeconds: number;
  /** Of the command's own process, and so of no thread of TypeScript's. */
  readonly busiestThreadSeconds: number;
  readonly output: string;
}

const SAMPLE_MS = 40;
/** The unit of /proc's times. */
const TICKS_PER_SECOND = 100;

export function measure(
  command: string,
  args: readonly string[],
  cwd: string,
): Promise<Measurement> {
  const start = performance.now();
  const child = spawn(command, args, {cwd, stdio: ['ignore', 'pipe', 'pipe']});
  const samples = new Samples(String(child.pid));
  const timer = setInterval(() => samples.take(), SAMPLE_MS);
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (output += chunk));
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code) => {
      clearInterval(timer);
      const seconds = (performance.now() - start) / 1000;
      if (code === 0) resolve({seconds, ...samples.totals(), output});
      else reject(new Error(`${command} ${args.join(' ')} failed:\n${output.slice(0, 3000)}`));
    });
  });
}

/** The last figures seen of each process and thread, which miss what it did after them. */
class Samples {
  readonly #root: string;
  readonly #kibibytes = new Map<string, number>();
  readonly #processTicks = new Map<string, number>();
  readonly #threadTicks = new Map<string, number>();

  constructor(root: string) {
    this.#root = root;
  }

  take(pid = this.#root): void {
    const peak = /VmHWM:\s*(\d+)/.exec(readProc(`${pid}/status`));
    if (!peak) return;
    this.#kibibytes.set(pid, Number(peak[1]));
    note(this.#processTicks, pid, `${pid}/stat`);
    if (pid !== this.#root) return;
    // A child is listed under the thread that started it.
    for (const thread of threadsOf(pid)) {
      note(this.#threadTicks, thread, `${pid}/task/${thread}/stat`);
      for (const child of readProc(`${pid}/task/${thread}/children`).match(/\d+/g) ?? []) {
        this.take(child);
      }
    }
  }

  totals(): Omit<Measurement, 'seconds' | 'output'> {
    const sum = (figures: Map<string, number>): number =>
      [...figures.values()].reduce((a, b) => a + b, 0);
    return {
      mebibytes: sum(this.#kibibytes) / 1024,
      processorSeconds: sum(this.#processTicks) / TICKS_PER_SECOND,
      busiestThreadSeconds: Math.max(0, ...this.#threadTicks.values()) / TICKS_PER_SECOND,
    };
  }
}

function note(ticks: Map<string, number>, id: string, statFile: string): void {
  const stat = readProc(statFile);
  // The name, in parentheses, may hold spaces. User and system time are 12th and 13th after it.
  const [user, system] = stat
    .slice(stat.lastIndexOf(')') + 2)
    .split(' ')
    .slice(11, 13);
  if (stat) ticks.set(id, Number(user) + Number(system));
}

/** Empty when the process has ended, or this system has no /proc. */
function readProc(name: string): string {
  try {
    return fs.readFileSync(`/proc/${name}`, 'utf8');
  } catch {
    return '';
  }
}

function threadsOf(pid: string): string[] {
  try {
    return fs.readdirSync(`/proc/${pid}/task`);
  } catch {
    return [];
  }
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];
