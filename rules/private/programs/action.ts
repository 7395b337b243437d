/** What every tool's entry point does. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {inspect} from 'node:util';
import {parse, type ParseError, printParseErrorCode} from 'jsonc-parser';
import {DiagnosticError} from '../../../compiler/1-foundations/diagnostics/diagnostic.ts';
import {formatDiagnostics} from '../../../compiler/1-foundations/diagnostics/format.ts';
import {decodeText} from '../../../compiler/1-foundations/host/decode.ts';
import {SourceText} from '../../../compiler/1-foundations/text/source.ts';
import {expandFlagFile, Flags} from '../../../compiler/7-programs/worker/flag-file.ts';

/** A fault in the user's files or BUILD file, which is reported without a stack. */
export class BuildError extends Error {}

export async function runAction(action: (flags: Flags) => Promise<void> | void): Promise<void> {
  try {
    await action(new Flags(expandFlagFile(process.argv.slice(2))));
  } catch (error) {
    console.error(describeFailure(error));
    process.exit(1);
  }
}

export function describeFailure(error: unknown): string {
  if (error instanceof DiagnosticError) {
    return formatDiagnostics([error.diagnostic], {cwd: process.cwd()}).trimEnd();
  }
  return error instanceof BuildError ? error.message : inspect(error);
}

const temporary: string[] = [];

/** An empty directory that lasts as long as the process. */
export function temporaryDirectory(): string {
  const parent = fs.realpathSync(process.env.TEST_TMPDIR ?? os.tmpdir());
  const directory = fs.mkdtempSync(path.join(parent, 'trellis-'));
  if (temporary.length === 0) {
    process.on('exit', () => {
      for (const each of temporary) fs.rmSync(each, {recursive: true, force: true});
    });
  }
  temporary.push(directory);
  return directory;
}

/** Throws a `DiagnosticError` for an encoding that the compiler refuses. */
export const readText = (file: string): string => decodeText(file, fs.readFileSync(file)).text;

/** Takes comments and trailing commas, as the Angular CLI does in its own files. */
export function readJson<Value>(file: string): Value {
  const text = readText(file);
  const errors: ParseError[] = [];
  const value = parse(text, errors, {allowTrailingComma: true});
  if (errors.length === 0) return value;
  const {line, column} = new SourceText(file, text).positionOf(errors[0].offset);
  throw new BuildError(
    `${file}:${line + 1}:${column + 1} - error: This is not JSON: ${printParseErrorCode(errors[0].error)}.`,
  );
}

export function writeFile(file: string, content: string | Uint8Array): void {
  fs.mkdirSync(path.dirname(file), {recursive: true});
  fs.writeFileSync(file, content);
}

/** The files at or under a path, sorted, following links as a sandbox requires. */
export function filesAt(root: string): string[] {
  if (!fs.statSync(root).isDirectory()) return [root];
  return fs
    .readdirSync(root)
    .sort()
    .flatMap((name) => filesAt(`${root}/${name}`));
}

/** The root of the user's workspace, which Bazel tells the targets of `bazel run`. */
export function sourceTree(): string {
  const directory = process.env.BUILD_WORKSPACE_DIRECTORY;
  if (!directory) throw new BuildError('This program must be started by `bazel run`.');
  return directory;
}
