/** Works out what the CLI has yet to be told of a build: changed files, and updates for the page. */
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import {hotUpdates, type OutputFile} from '../api/index.ts';
import type {BuilderResult} from './protocol.ts';

/**
 * A build with errors has no output, and the CLI would add an error for each source that it misses.
 * Any name can be imported from CommonJS, so that esbuild finds nothing to say either.
 */
const PLACEHOLDER = 'module.exports = {};';

const SOURCE = /\.[cm]?tsx?$/;
const RESOURCE = /\.(html?|svg|css|s[ac]ss|less)$/;

export class Deliveries {
  readonly #texts = new Map<string, string>();
  #outputs: readonly OutputFile[] = [];

  /** A library's files go by their own paths, and an application's scripts by those of their sources. */
  changedFiles(outputs: readonly OutputFile[], isLibrary: boolean): BuilderResult['files'] {
    return this.#unsent(
      outputs.map(({path, sourcePath, text}) => [isLibrary ? path : sourcePath, text]),
    );
  }

  placeholders(inputs: readonly string[]): BuilderResult['files'] {
    const sources = inputs.filter((path) => SOURCE.test(path) && !isDeclarationPath(path));
    return this.#unsent(
      sources.filter((path) => !this.#texts.has(path)).map((path) => [path, PLACEHOLDER]),
    );
  }

  /** The CLI itself reloads the page after a build that has failed. */
  templateUpdates(
    outputs: readonly OutputFile[],
    modified: readonly string[],
  ): BuilderResult['templateUpdates'] {
    const before = this.#outputs;
    this.#outputs = outputs;
    // With updates the CLI sends no script, so none may have changed that Trellis does not compile.
    const sources = new Set(outputs.flatMap(({hot, sourcePath}) => (hot ? sourcePath : [])));
    if (sources.size === 0 || !modified.every((path) => sources.has(path) || RESOURCE.test(path)))
      return undefined;
    const updates = hotUpdates(before, outputs);
    return updates ? new Map(updates.map(({id, module}) => [id, module])) : undefined;
  }

  #unsent(files: readonly (readonly [string, string])[]): BuilderResult['files'] {
    const unsent = files.filter(([name, text]) => this.#texts.get(name) !== text);
    for (const [name, text] of unsent) this.#texts.set(name, text);
    return unsent.map(([filename, contents]) => ({filename, contents}));
  }
}
