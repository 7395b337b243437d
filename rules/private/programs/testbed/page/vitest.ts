/** Readies Vitest, after the polyfills. Files share their modules, and each calls this anew. */
import {destroyPlatform} from '@angular/core';
import {ɵgetCleanupHook as cleanupHook, getTestBed} from '@angular/core/testing';
import {afterAll, afterEach, beforeEach, inject, type TaskMeta, vi} from 'vitest';
import {type HitsBySource, takeHits} from '../../coverage/hits.ts';
import {DECLARING} from './declaring.ts';
import {afterReports} from './tasks.ts';
import {watchUncaught} from './uncaught.ts';
import * as api from './vitest-api.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** Null where the specs have Node's own `process`, or the target has no `env`. */
    trellisEnvironment: Readonly<Record<string, string>> | null;
  }
  interface TaskMeta {
    /** What the counters gained during a file. */
    trellisHits?: HitsBySource;
  }
}

export function prepareFile(): void {
  for (const name of DECLARING) Reflect.set(globalThis, name, Reflect.get(api, name));
  const env = inject('trellisEnvironment');
  if (env) Reflect.set(globalThis, 'process', {env});
  Object.assign(vi, {mock: refuseMock, doMock: refuseMock, importMock: refuseMock});
  // The set-up files run again too, and one of them may initialise it.
  if (getTestBed().platform) {
    getTestBed().resetTestEnvironment();
    destroyPlatform();
  }

  let fileMeta: TaskMeta = {};
  beforeEach(({task, onTestFinished}) => {
    fileMeta = task.file.meta;
    api.renewSpecZone();
    const throwUncaught = watchUncaught();
    onTestFinished(() => new Promise<void>(afterReports).then(throwUncaught));
  });
  afterAll(() => {
    fileMeta.trellisHits = takeHits();
    return new Promise<void>(afterReports);
  });
  // Angular declares these when it loads, which is for the first file alone.
  beforeEach(cleanupHook(false));
  afterEach(cleanupHook(true));
}

function refuseMock(): never {
  throw new Error(
    'Modules cannot be mocked, since ng_test bundles them. Use providers or vi.spyOn.',
  );
}
