/** Where a thread of `linkTreeOnThreads` starts. */
import {workerData} from 'node:worker_threads';
import {enableCompileCache} from '../../1-foundations/host/compile-cache.ts';
import {serve} from '../../1-foundations/host/threads.ts';
import type {LinkCalls} from './threads.ts';

enableCompileCache();
const {linkScript} = await import('./tree.ts');
serve<LinkCalls>({link: (name) => linkScript(workerData, name)});
