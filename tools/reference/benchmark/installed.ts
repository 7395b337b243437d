import {createRequire} from 'node:module';
import {pathToFileURL} from 'node:url';

export interface InstalledCompiler {
  readonly ng: typeof import('@angular/compiler-cli');
  readonly ts: typeof import('typescript');
}

/** The `@angular/compiler-cli` in `directory`, and the TypeScript that it uses. */
export async function loadInstalled(directory: string): Promise<InstalledCompiler> {
  const ts = createRequire(`${directory}/package.json`)('typescript');
  return {ts, ng: await import(pathToFileURL(`${directory}/bundles/index.js`).href)};
}
