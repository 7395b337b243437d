/** Runs the pipeline's steps on the scripts that esbuild loads. */
import fs from 'node:fs';
import type {BuildFailure, OnLoadResult, Plugin} from 'esbuild';
import {messageOf} from './esbuild-messages.ts';
import {type PreparedScript, prepareScript} from './prepare.ts';
import type {Problem} from './problems.ts';
import {type Script, withInlineMap} from './script.ts';
import type {BundleSettings} from './settings.ts';

type StepResult = Script & Partial<Pick<PreparedScript, 'errors' | 'warnings'>>;

export type ScriptStep = (
  path: string,
  script: Script,
  sourceMap: boolean,
) => StepResult | Promise<StepResult>;

export const preparing =
  (settings: BundleSettings): ScriptStep =>
  (path, script, sourceMap) =>
    prepareScript(path, script, {...settings, sourceMap});

/** esbuild lets one plugin load a file, so this one runs all the steps in order. */
export const loadingScripts = (steps: readonly ScriptStep[]): Plugin => ({
  name: 'trellis-scripts',
  setup({onLoad, initialOptions}) {
    onLoad({filter: /\.(?:[cm]?js|jsx)$/, namespace: 'file'}, async ({path, with: attributes}) => {
      if (attributes.type) return undefined;
      return editsBy(steps, path, fs.readFileSync(path, 'utf8'), Boolean(initialOptions.sourcemap));
    });
  },
});

/** Undefined for a file that stays as it is. After any object, even an empty one, esbuild asks no later plugin. */
export async function editsBy(
  steps: readonly ScriptStep[],
  path: string,
  text: string,
  sourceMap: boolean,
): Promise<OnLoadResult | undefined> {
  const result = await runSteps(steps, path, {text, map: null}, sourceMap);
  if (result.contents !== text || result.errors?.length) return {...result, loader: 'default'};
  return result.warnings?.length ? {warnings: result.warnings} : undefined;
}

export async function runSteps(
  steps: readonly ScriptStep[],
  path: string,
  input: Script,
  sourceMap: boolean,
): Promise<OnLoadResult> {
  const [errors, warnings]: Problem[][] = [[], []];
  let script = input;
  for (const step of steps) {
    const result = await step(path, script, sourceMap);
    errors.push(...(result.errors ?? []));
    warnings.push(...(result.warnings ?? []));
    script = {text: result.text, map: result.map};
  }
  return {
    contents: withInlineMap(script),
    errors: errors.map(messageOf),
    warnings: warnings.map(messageOf),
  };
}

/** For a step that depends on the script alone, in a bundler that builds again and again. */
export function remembering(step: ScriptStep): ScriptStep {
  const known = new Map<string, {readonly from: Script; readonly to: ReturnType<ScriptStep>}>();
  return (path, from, sourceMap) => {
    const earlier = known.get(path);
    if (earlier?.from.text === from.text && earlier.from.map === from.map) return earlier.to;
    const to = step(path, from, sourceMap);
    known.set(path, {from, to});
    return to;
  };
}

/** Whether a URL is among esbuild's `external` patterns, each of which may have one star. */
export const isExternal = (url: string, patterns: readonly string[] = []): boolean =>
  patterns.some((pattern) => {
    const [before, after] = pattern.split('*');
    return after === undefined ? url === pattern : url.startsWith(before) && url.endsWith(after);
  });

export const isBuildFailure = (error: unknown): error is BuildFailure =>
  error instanceof Error && 'errors' in error;
