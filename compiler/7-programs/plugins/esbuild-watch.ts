/** Keeps esbuild's watch mode in step with the project. */
import fs from 'node:fs';
import type {OnLoadResult} from 'esbuild';
import {DISK} from '../../1-foundations/host/disk.ts';
import type {PluginBuild, PluginProject} from './project.ts';

/** The clock that stamps files runs this much behind the one that `Date` reads, at most. */
const TICK_MS = 10;
/** A file that is written without pause, or dated in the future, must not hold a build up. */
const MOST_BUILDS = 4;

/**
 * esbuild notes what the watched files hold only after the build, so it would never see an edit
 * that was saved while the build ran. Such an edit is taken in here.
 */
export async function buildLatest(project: PluginProject): Promise<PluginBuild> {
  for (let count = 1; ; count++) {
    const startedAt = Date.now() - TICK_MS;
    project.invalidate();
    const build = await project.current();
    const isEdited = (path: string): boolean =>
      DISK.kindOf(path) === 'file' &&
      (fs.statSync(path, {throwIfNoEntry: false})?.ctimeMs ?? Infinity) >= startedAt;
    if (count === MOST_BUILDS || ![...build.watchedPaths].some(isEdited)) return build;
  }
}

export function watchListsOf(
  paths: Iterable<string>,
): Pick<OnLoadResult, 'watchFiles' | 'watchDirs'> {
  const [watchFiles, watchDirs]: string[][] = [[], []];
  for (const path of paths) {
    (DISK.kindOf(path) === 'directory' ? watchDirs : watchFiles).push(path);
  }
  return {watchFiles, watchDirs};
}
