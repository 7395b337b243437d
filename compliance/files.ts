/** Reads the files of a case folder, however they were saved. */
import fs from 'node:fs';
import {DiagnosticError} from '../compiler/1-foundations/diagnostics/diagnostic.ts';
import {decodeText} from '../compiler/1-foundations/host/decode.ts';

/** A fault in a case's own files. It fails the test, and is shown without a stack. */
export class CaseError extends Error {}

export function readText(path: string): string {
  if (!fs.statSync(path, {throwIfNoEntry: false})?.isFile()) {
    throw new CaseError(`${path} does not exist.`);
  }
  try {
    return decodeText(path, fs.readFileSync(path)).text;
  } catch (error) {
    throw error instanceof DiagnosticError ? new CaseError(error.message) : error;
  }
}

/** For manifests, goldens and expected files, where a line ending means nothing. */
export const readLines = (path: string): string => withLineFeeds(readText(path));

export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** A written-out `\r\n` at the end of a line stands for a real one, which Git would not keep. */
export const restoreLineEndings = (text: string): string => text.replace(/\\r\\n\r?\n/g, '\r\n');
