/** The tools of `@angular/localize`, from the user's project, and as much of their types as is used. */
import {createRequire} from 'node:module';
import {pathToFileURL} from 'node:url';
import {EXTRACTION} from '../../1-foundations/diagnostics/catalogue/extraction.ts';
import {diagnose, DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {Position} from '../../1-foundations/text/source.ts';

export interface ExtractedMessage {
  readonly id: string;
  readonly text: string;
  readonly location?: {readonly file: string; readonly start: Position; readonly end: Position};
}

export interface ToolFiles {
  exists(path: string): boolean;
  readFile(path: string): string;
  resolve(...parts: string[]): string;
  relative(from: string, to: string): string;
  dirname(path: string): string;
}

export interface Serializer {
  serialize(messages: readonly ExtractedMessage[]): string;
}

type XliffSerializer = new (
  locale: string,
  basePath: string,
  useLegacyIds: boolean,
  formatOptions: object,
  files: ToolFiles,
) => Serializer;

export interface LocalizeTools {
  readonly MessageExtractor: new (
    files: ToolFiles,
    logger: {warn(message: string): void},
    options: {readonly basePath: string},
  ) => {extractMessages(path: string): ExtractedMessage[]};
  readonly Xliff1TranslationSerializer: XliffSerializer;
  readonly Xliff2TranslationSerializer: XliffSerializer;
  readonly SimpleJsonTranslationSerializer: new (locale: string) => Serializer;
}

/** Throws a `DiagnosticError` if code in `directory` could not import them. */
export async function loadLocalizeTools(directory: string): Promise<LocalizeTools> {
  try {
    const path = createRequire(`${directory}/`).resolve('@angular/localize/tools');
    return await import(pathToFileURL(path).href);
  } catch (error) {
    throw new DiagnosticError(
      diagnose(EXTRACTION.noLocalize, null, {directory, reason: reasonOf(error)}),
    );
  }
}

export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split('\n')[0];
}
