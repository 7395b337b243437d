import {createRequire} from 'node:module';
import type {JasmineApi} from './execute.ts';

interface JasmineCore {
  readonly jasmine: JasmineApi;
  /** `path` is the folder of jasmine.js, the script for browsers. */
  readonly files: {readonly path: string};
  installGlobals(): void;
}

/** The framework that the `jasmine` package runs. */
export const jasmineCore = (): JasmineCore =>
  createRequire(createRequire(import.meta.url).resolve('jasmine'))('jasmine-core');
