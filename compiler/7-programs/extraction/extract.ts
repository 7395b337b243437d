/**
 * Reads the `$localize` calls of compiled code, as Angular's own extraction does. The ids are
 * therefore those that the application looks up, and messages in TypeScript are found too.
 */
import fs from 'node:fs';
import {EXTRACTION} from '../../1-foundations/diagnostics/catalogue/extraction.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {directoryOf, relativePath, resolvePath} from '../../1-foundations/text/paths.ts';
import {decodeText} from '../../1-foundations/host/decode.ts';
import {SourceText, type Location} from '../../1-foundations/text/source.ts';
import type {Format} from './formats.ts';
import {reasonOf, type ExtractedMessage, type LocalizeTools, type ToolFiles} from './localize.ts';

export interface Extraction {
  /** The translation file. Its paths are relative to the working directory. */
  readonly text: string;
  readonly count: number;
  readonly diagnostics: readonly Diagnostic[];
}

/** `scripts` has the scripts and their source maps, by path. */
export function extractMessages(
  tools: LocalizeTools,
  scripts: ReadonlyMap<string, string>,
  format: Format,
  locale: string,
): Extraction {
  // The tools resolve paths against both their base and the working directory, so the two must agree.
  const basePath = resolvePath('.');
  const files: ToolFiles = {
    exists: (path) => scripts.has(path) || DISK.kindOf(path) === 'file',
    readFile: (path) => scripts.get(path) ?? readSource(path).text,
    resolve: resolvePath,
    relative: relativePath,
    dirname: directoryOf,
  };
  // Its one warning is of a library's broken source map; the script's own lines then stand in.
  const extractor = new tools.MessageExtractor(files, {warn() {}}, {basePath});
  const diagnostics: Diagnostic[] = [];
  const messages = [...scripts].flatMap(([path, text]) => {
    try {
      return /\.[cm]?js$/.test(path) ? extractor.extractMessages(relativePath(basePath, path)) : [];
    } catch (error) {
      const location = new SourceText(path, text).locate({start: 0, end: 0});
      diagnostics.push(
        diagnose(EXTRACTION.unreadableMessage, location, {
          reason: reasonOf(error).replace(`${path}: `, ''),
        }),
      );
      return [];
    }
  });

  const byId = new Map<string, ExtractedMessage>();
  for (const message of messages) {
    const first = byId.get(message.id);
    if (!first) byId.set(message.id, message);
    else if (first.text !== message.text) {
      const note = {message: 'The other is here.', location: locationOf(first)};
      diagnostics.push(
        diagnose(EXTRACTION.sharedId, locationOf(message), {id: message.id}, [note]),
      );
    }
  }
  const text = format.serializer(tools, locale, basePath, files).serialize(messages);
  return {text, count: byId.size, diagnostics};
}

const readSource = (path: string): SourceText => decodeText(path, fs.readFileSync(path));

function locationOf({location}: ExtractedMessage): Location | null {
  if (!location || DISK.kindOf(location.file) !== 'file') return null;
  const file = readSource(location.file);
  const [start, end] = [location.start, location.end].map(({line, column}) =>
    Math.min((file.lineStarts.at(line) ?? 0) + column, file.text.length),
  );
  return {file, start, end: Math.max(start, end)};
}
