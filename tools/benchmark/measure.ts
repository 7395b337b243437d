/** Times a command and finds the peak memory of all its processes. Memory is read from /proc. */
import {spawn} from 'node:child_process';
import fs from 'node:fs';

export interface Measurement {
  readonly seconds: number;
  /** The sum of each process's own peak, which is at least the peak of their sum. */
  readonly mebibytes: number;
  readonly output: string;
}

const SAMPLE_MS = 40;

export function measure(
  command: string,
  args: readonly string[],
  cwd: string,
): Promise<Measurement> {
  const start = performance.now();
  const child = spawn(command, args, {cwd, stdio: ['ignore', 'pipe', 'pipe']});
  const peaks = new Map<string, number>();
  const timer = setInterval(() => sample(String(child.pid), peaks), SAMPLE_MS);
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (output += chunk));
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code) => {
      clearInterval(timer);
      const seconds = (performance.now() - start) / 1000;
      const mebibytes = [...peaks.values()].reduce((sum, kibibytes) => sum + kibibytes, 0) / 1024;
      if (code === 0) resolve({seconds, mebibytes, output});
      else reject(new Error(`${command} ${args.join(' ')} failed:\n${output.slice(0, 3000)}`));
    });
  });
}

function sample(pid: string, peaks: Map<string, number>): void {
  try {
    const peak = /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'));
    if (peak) peaks.set(pid, Number(peak[1]));
    const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8');
    for (const child of children.match(/\d+/g) ?? []) sample(child, peaks);
  } catch {
    // The process has ended, or this system has no /proc.
  }
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];
