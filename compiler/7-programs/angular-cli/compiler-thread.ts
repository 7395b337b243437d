/** The thread that compiles, so that the CLI's own stays free for styles and bundling. */
import {parentPort} from 'node:worker_threads';
import {createBirpc} from 'birpc';
import {BuilderProject} from './project.ts';
import type {BuilderCalls, CompilerCalls} from './protocol.ts';

const calls: CompilerCalls = {
  build: (request) => project.build(request),
  diagnose: (checksTypes) => project.diagnose(checksTypes),
  close: () => project.close(),
};
const project: BuilderProject = new BuilderProject(
  createBirpc<BuilderCalls, CompilerCalls>(calls, {
    post: (message) => parentPort?.postMessage(message),
    on: (listener) => parentPort?.on('message', listener),
    timeout: -1,
  }),
);
