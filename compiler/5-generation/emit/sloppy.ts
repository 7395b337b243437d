/** Without `alwaysStrict`, TypeScript 5 leaves a script as it is, where 7 always makes it strict. */
import {ModuleDetectionKind} from 'typescript/async';
import type {CompilerOptions} from 'typescript/proto';
import {usesNodeModules} from '../../1-foundations/typescript/modules.ts';
import type {EmittedFile} from '../../1-foundations/typescript/outputs.ts';
import type {FileFacts} from '../../3-analysis/resolve/facts.ts';

/** What 7 writes first, after a byte order mark and a `#!` line. */
const ADDED_DIRECTIVE = /^(\uFEFF?(?:#!.*\r?\n)?)"use strict";/;

/** The line stays, empty, so that the source map holds. */
export function asSloppy(
  output: EmittedFile,
  {file, program, isModule}: FileFacts,
  options: CompilerOptions,
): EmittedFile {
  const isTakenForModule =
    options.moduleDetection === ModuleDetectionKind.Force ||
    usesNodeModules(options) ||
    /\.[cm][jt]s$/.test(file.path);
  const isStrict = program.body.some(
    (node) => 'directive' in node && node.directive === 'use strict',
  );
  if (isModule || isTakenForModule || isStrict) return output;
  return {...output, text: output.text.replace(ADDED_DIRECTIVE, '$1')};
}
