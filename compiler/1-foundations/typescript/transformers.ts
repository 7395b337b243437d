/** TypeScript itself passes over `plugins`. One that ts-patch has changed runs the transformers there. */
import {CONFIG} from '../diagnostics/catalogue/config.ts';
import {diagnose, type Diagnostic} from '../diagnostics/diagnostic.ts';
import type {TrackedFiles} from '../incremental/files.ts';
import type {Location} from '../text/source.ts';
import type {OwnTypeScript} from './own.ts';
import {asObject, type Json} from './written.ts';

/** The first line of each file that ts-patch has changed. */
const PATCH_HEADER = '/// tsp-module:';

/** `written` holds `compilerOptions` as JSON. */
export function reportTransformers(
  {plugins}: Json,
  {installed}: OwnTypeScript,
  files: TrackedFiles,
  locate: (name: string) => Location | null,
): Diagnostic[] {
  const names = (Array.isArray(plugins) ? plugins : []).flatMap((plugin: unknown) => {
    const {transform} = asObject(plugin);
    return typeof transform === 'string' ? transform : [];
  });
  if (names.length === 0 || !installed) return [];
  const isPatched = files
    .textOf(`${installed.directory}/lib/typescript.js`)
    ?.startsWith(PATCH_HEADER);
  return isPatched
    ? names.map((name) => diagnose(CONFIG.transformer, locate('plugins'), {name}))
    : [];
}
