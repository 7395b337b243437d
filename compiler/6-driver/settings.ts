import type {Configuration} from './configuration.ts';

/** What every result of the Angular stages rests on, as plain data: all but the list of root files. */
export function settingsOf({tsconfig, options, generatedSources}: Configuration): unknown {
  // Only among packages does being a root change what a file is.
  const rootFiles = tsconfig.rootFiles.filter((each) => each.includes('/node_modules/'));
  return structuredClone({...tsconfig, rootFiles, diagnostics: [], options, generatedSources});
}
