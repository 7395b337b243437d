/** Works out what the CLI has yet to be told of an application: changed scripts, and updates for the page. */
import {isDeclarationPath, isTypeScript} from '../../1-foundations/text/paths.ts';
import {hotUpdates, type OutputFile} from '../api/index.ts';
import type {BuilderResult} from './protocol.ts';

/**
 * A build with errors has no output, and the CLI would add an error for each source that it misses.
 * Any name can be imported from CommonJS, so that esbuild finds nothing to say either.
 */
const PLACEHOLDER = 'module.exports = {};';

const SHEET = /\.(css|s[ac]ss|less)$/;

export class Deliveries {
  /** What the CLI holds, by source. */
  #texts = new Map<string, string>();
  #outputs: readonly OutputFile[] = [];

  /** `inputs` are the files that the build read. */
  changedScripts(
    outputs: readonly OutputFile[],
    inputs: readonly string[],
  ): BuilderResult['files'] {
    const before = this.#texts;
    const sources = (): string[] =>
      inputs.filter((path) => isTypeScript(path) && !isDeclarationPath(path));
    const texts = new Map(
      outputs.length > 0
        ? outputs.map(({sourcePath, text}) => [sourcePath, text])
        : [...sources().map((path) => [path, PLACEHOLDER] as const), ...before],
    );
    this.#texts = texts;
    return [...new Set([...texts.keys(), ...before.keys()])]
      .filter((filename) => texts.get(filename) !== before.get(filename))
      .map((filename) => ({filename, contents: texts.get(filename)}));
  }

  /** The CLI itself reloads the page after a build that has failed. */
  templateUpdates(
    outputs: readonly OutputFile[],
    modified: readonly string[],
    inputs: readonly string[],
  ): BuilderResult['templateUpdates'] {
    const before = this.#outputs;
    this.#outputs = outputs;
    const sources = new Set(outputs.flatMap(({hot, sourcePath}) => (hot ? sourcePath : [])));
    // With updates the CLI sends no script, so none may have changed that Trellis does not compile.
    const isOurs = (path: string): boolean =>
      sources.has(path) || SHEET.test(path) || (isTemplate(path) && inputs.includes(path));
    if (sources.size === 0 || !modified.every(isOurs)) return undefined;
    const updates = hotUpdates(before, outputs);
    return updates ? new Map(updates.map(({id, module}) => [id, module])) : undefined;
  }
}

export const isTemplate = (path: string): boolean => /\.(html?|svg)$/.test(path);
