import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import vm from 'node:vm';
import type {Flags} from './flag-file.ts';

const DEFAULT_MEGABYTES = 1500;

/**
 * The bound changes no output, so it must not be in an action's key: it is neither an argument nor
 * an input. It comes from `--worker_extra_flag`, or from a file that the build setting writes.
 */
export function memoryBound(startup: Flags, request: Flags): number {
  const file = request.optional('memory-file');
  const text = startup.optional('memory') ?? (file && readIfAlive(path.resolve(execroot(), file)));
  return Number(text) > 0 ? Number(text) : DEFAULT_MEGABYTES;
}

/** A sandbox has no undeclared file, but its link to this program leads out of it. */
function execroot(): string {
  const real = fs.realpathSync(process.argv[1]);
  const tree = real.lastIndexOf('/bazel-out/');
  return tree < 0 ? '.' : real.slice(0, tree);
}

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

/** Collects all garbage and hands the freed pages back to the system. */
export function releaseMemory(): void {
  v8.setFlagsFromString('--expose-gc');
  vm.runInNewContext('gc')({type: 'major', execution: 'sync', flavor: 'last-resort'});
}
