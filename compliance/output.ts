/** Holds what a build prints, when it is run, against what its case expects. */
import {diffArrays} from 'diff';
import {isDeclarationPath} from '../compiler/1-foundations/text/paths.ts';
import type {CaseBuild} from './builds.ts';
import {execute} from './execute.ts';
import {checkDiagnostics} from './expectations.ts';
import type {TestCase} from './manifest.ts';

/** Resolves to what is wrong. */
export async function checkOutput(testCase: TestCase, build: CaseBuild): Promise<string[]> {
  const diagnostics = checkDiagnostics(testCase, build);
  if (diagnostics.length > 0) return diagnostics;
  const entries: string[] = [];
  for (const input of testCase.inputFiles.filter((file) => !isDeclarationPath(file))) {
    const script = [...build.files].find(
      ([name, {sourcePath}]) =>
        sourcePath === `${build.directory}/${input}` && /\.[cm]?js$/.test(name),
    );
    if (!script) return [`${input} gave no script to run.`];
    entries.push(script[0]);
  }
  const {lines, failure} = await execute(build.directory, build.files, entries);
  const mismatches = testCase.expectations.flatMap(({failureMessage, output}) => {
    const parts = output ? diffArrays([...output], [...lines]) : [];
    if (!parts.some(({added, removed}) => added || removed)) return [];
    const listing = parts.flatMap(({added, removed, value}) =>
      value.map((line) => `${added ? '+' : removed ? '-' : ' '} ${line}`),
    );
    return [failureMessage, '- expected, + printed', ...listing].join('\n');
  });
  return failure === null ? mismatches : [failure, ...mismatches];
}
