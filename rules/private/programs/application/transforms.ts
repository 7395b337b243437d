import type {Plugin} from 'esbuild';
import {
  loadingScripts,
  preparing,
  type ScriptStep,
} from '../../../../compiler/7-programs/application/esbuild-scripts.ts';

export const transforming = (_root: string, steps: readonly ScriptStep[]): Plugin =>
  loadingScripts(steps);

export const linking = (jit: boolean): ScriptStep => preparing({production: false, jit});
