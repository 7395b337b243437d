/**
 * Every source gets a declaration file, though an application's tsconfig asks for none, and so its
 * code may have types that none can express. That is an error only for a target that imports it.
 */
import {BAZEL} from '../../1-foundations/diagnostics/catalogue/bazel.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {formatDiagnostics} from '../../1-foundations/diagnostics/format.ts';
import type {BuildResult} from '../../6-driver/types.ts';
import {compiledFrom} from './import-paths.ts';
import {placeAt} from './labels.ts';
import {WORKSPACE} from './layout.ts';

/** A syntax error, so that no tool can take the file for one that exports nothing. */
const REFUSAL = ') This source has no declarations.\n';

/** Turns the errors that cost a source its declaration file into a file that refuses to be imported. */
export function deferDeclarationErrors({diagnostics, outputs}: BuildResult): BuildResult {
  const emitted = new Set(outputs.map(({path}) => path));
  const lacksTypings = (source: string): boolean =>
    emitted.has(compiledFrom(source, 'script')) && !emitted.has(compiledFrom(source, 'typing'));
  const sourceOf = ({location}: Diagnostic): string => location?.file.path ?? '';
  const deferred = diagnostics.filter(
    (each) => each.severity === 'error' && lacksTypings(sourceOf(each)),
  );
  const refusals = [...new Set(deferred.map(sourceOf))].map((sourcePath) => {
    const errors = deferred.filter((each) => sourceOf(each) === sourcePath);
    const reasons = JSON.stringify(formatDiagnostics(errors, {cwd: WORKSPACE}).trimEnd());
    return {path: compiledFrom(sourcePath, 'typing'), sourcePath, text: `${REFUSAL}//${reasons}\n`};
  });
  return {
    diagnostics: diagnostics.filter((each) => !deferred.includes(each)),
    outputs: [...outputs, ...refusals],
  };
}

/** The deferred errors of the files that a failed build has met. */
export function refusalsAmong(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const files = new Map(
    diagnostics.flatMap(({location}) =>
      location ? [[location.file.path, location.file.text]] : [],
    ),
  );
  return [...files]
    .filter(([, text]) => text.startsWith(REFUSAL))
    .map(([path, text]) => {
      const reasons: string = JSON.parse(text.slice(REFUSAL.length + '//'.length));
      return diagnose(BAZEL.noDeclarations, null, {file: placeAt(path), reasons});
    });
}
