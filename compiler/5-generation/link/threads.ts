import fs from 'node:fs';
import type {Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {defaultThreads, scriptBeside, startThread} from '../../1-foundations/host/threads.ts';
import {finishTree, linkScript, planTree, type ScriptOutcome, type TreeOptions} from './tree.ts';

export interface LinkCalls {
  link(name: string): ScriptOutcome;
}

/** The scripts that take about twice as long to link as a thread takes to start and warm up. */
const BYTES_PER_THREAD = 2 * 1024 * 1024;

/** As `linkTree`, with the scripts divided among threads: by their size, unless `threads` says. */
export async function linkTreeOnThreads(
  directory: string,
  outDir: string,
  options: TreeOptions,
  threads: number | undefined,
): Promise<Diagnostic[]> {
  const plan = planTree(directory, outDir, options);
  const {job} = plan;
  // The largest go first, so that the threads end together.
  const waiting = plan.scripts
    .map((name) => ({name, size: fs.statSync(`${job.from}/${name}`).size}))
    .sort((a, b) => a.size - b.size);
  const bytes = waiting.reduce((sum, {size}) => sum + size, 0);
  const count = Math.min(threads ?? defaultThreads(bytes / BYTES_PER_THREAD), waiting.length);
  if (count <= 1) return finishTree(plan, (name) => linkScript(job, name));

  const outcomes = new Map<string, ScriptOutcome>();
  const script = scriptBeside(import.meta.url, 'link-thread');
  const pool = Array.from({length: count}, () => startThread<LinkCalls>(script, job));
  try {
    await Promise.all(
      pool.map(async (thread) => {
        for (let next = waiting.pop(); next; next = waiting.pop()) {
          outcomes.set(next.name, await thread.calls.link(next.name));
        }
      }),
    );
  } finally {
    await Promise.all(pool.map((thread) => thread.end()));
  }
  return finishTree(plan, (name) => outcomes.get(name));
}
