/** What happens to every script, the application's or a package's, before it is bundled. */
import {link} from '../api/link.ts';
import type {Problem} from './problems.ts';
import {type Script, withEdits} from './script.ts';
import type {BundleSettings} from './settings.ts';
import {markUnusedAsDroppable} from './shaking.ts';

export interface PreparedScript extends Script {
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
}

/** Links it, and for production marks what may be shaken out. Most scripts keep their text. */
export function prepareScript(
  path: string,
  script: Script,
  {production, jit, sourceMap}: BundleSettings & {readonly sourceMap: boolean},
): PreparedScript {
  const {text, map, diagnostics} = link(path, script.text, {jit, sourceMap});
  const errors = diagnostics.filter(({severity}) => severity === 'error');
  const warnings = diagnostics.filter(({severity}) => severity === 'warning');
  const linked = text === script.text ? script : {text, map: map && JSON.stringify(map)};
  const edits = production && errors.length === 0 && markUnusedAsDroppable(path, linked.text);
  return {...(edits ? withEdits(path, linked, edits, sourceMap) : linked), errors, warnings};
}
