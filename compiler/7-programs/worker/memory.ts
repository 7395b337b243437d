import {execFileSync} from 'node:child_process';
import fs from 'node:fs';

/** The processes that a process started. Linux only. */
export function childrenOf(pid: number): number[] {
  const children = readIfAlive(`/proc/${pid}/task/${pid}/children`);
  return (children.match(/\d+/g) ?? []).map(Number);
}

/** The resident memory of a process and its children, which for the worker are TypeScript's. */
export function residentMegabytes(pid: number): number {
  const kilobytes = fs.existsSync(`/proc/${pid}/task/${pid}/children`)
    ? [pid, ...childrenOf(pid)].map(
        (each) => /VmRSS:\s*(\d+)/.exec(readIfAlive(`/proc/${each}/status`))?.[1] ?? 0,
      )
    : execFileSync('/bin/ps', ['-A', '-o', 'rss=,pid=,ppid='], {encoding: 'utf8'})
        .split('\n')
        .map((line) => line.trim().split(/\s+/))
        .filter(([, ...ids]) => ids.includes(String(pid)))
        .map(([size]) => size);
  return (kilobytes.reduce((sum: number, size) => sum + Number(size), 0) * 1024) / 1e6;
}

function readIfAlive(path: string): string {
  try {
    return fs.readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}
