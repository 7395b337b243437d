/** Styles, compiled and made whole. One is made again only when something it read changes. */
import fs from 'node:fs';
import {type Problem, problemAt} from '../application/problems.ts';
import {readIfText} from '../application/read.ts';
import type {ReferenceHost} from '../application/styles/references.ts';
import {sassSyntaxIn} from '../application/styles/sass-syntax.ts';
import {
  type CompiledSheet,
  languageOf,
  languageOfStyle,
  mayReferToFiles,
  positionInOwner,
  StyleError,
  type StyleSource,
  type WrittenStyle,
} from '../application/styles/sheet.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {resolvePath} from '../../1-foundations/text/paths.ts';

/** The bundler's part in making a style. */
export interface StyleTools extends Pick<ReferenceHost, 'resolve' | 'isServed'> {
  /** Turns one file, or one inline style, into CSS. */
  compile(source: StyleSource): Promise<CompiledSheet>;
  /** The last step. As under the Angular CLI, nested rules are flattened before they are scoped. */
  finish(source: StyleSource, css: string): Promise<CompiledSheet>;
  /** The URL of a file that a style refers to, which has the name `name` among the outputs. */
  urlOf(path: string, name: string): string;
}

export interface StyleResults {
  /** The files to publish, by name. */
  readonly media: ReadonlyMap<string, Uint8Array>;
  readonly errors: readonly Problem[];
}

interface StyleAnswer {
  readonly text: string;
  readonly dependencies: readonly string[];
}

interface Entry {
  readonly dependencies: string[];
  readonly stamps: Map<string, string | null>;
  readonly media: Map<string, Uint8Array>;
  css: string;
  problem?: Problem;
}

/** A file this young could change again without its time changing; FAT counts in two seconds. */
const SETTLING_MS = 2000;

export class CompiledStyles {
  readonly #tools: StyleTools;
  readonly #inlineLanguage: string | undefined;
  #earlier = new Map<string, Entry>();
  #asked = new Map<string, Entry | Promise<Entry>>();

  constructor(tools: StyleTools, inlineLanguage?: string) {
    this.#tools = tools;
    this.#inlineLanguage = inlineLanguage;
  }

  /** A style that fails is empty here, and has its error, at its own position, in `endBuild`. */
  transform(request: WrittenStyle): StyleAnswer | Promise<StyleAnswer> {
    const key = JSON.stringify([request.kind, request.path, request.text]);
    const earlier = this.#earlier.get(key);
    const entry =
      this.#asked.get(key) ?? (earlier && isFresh(earlier) ? earlier : this.#make(request));
    this.#asked.set(key, entry);
    const answer = ({css, dependencies}: Entry): StyleAnswer => ({text: css, dependencies});
    // Zone.js may have replaced `Promise`, so `instanceof` would not do.
    return 'then' in entry ? entry.then(answer) : answer(entry);
  }

  /** What the styles that were asked for since the last call gave. */
  async endBuild(): Promise<StyleResults> {
    const asked = this.#asked;
    this.#asked = new Map();
    const entries = await Promise.all(asked.values());
    // A build that stops at a syntax error asks for none, and the next will want them again.
    if (entries.length > 0) {
      this.#earlier = new Map([...asked.keys()].map((key, index) => [key, entries[index]]));
    }
    const problems = entries.flatMap(({problem}) => problem ?? []);
    return {
      media: new Map(entries.flatMap(({media}) => [...media])),
      errors: [...new Map(problems.map((each) => [each.formatted, each])).values()],
    };
  }

  async #make(request: WrittenStyle): Promise<Entry> {
    const startedAt = Date.now();
    const entry: Entry = {dependencies: [], stamps: new Map(), media: new Map(), css: ''};
    const {kind, path, text} = request;
    const language =
      languageOfStyle(request) ?? this.#inlineLanguage ?? (sassSyntaxIn(text) ? 'scss' : 'css');
    const source = {path, text, language};
    const noted = ({css, dependencies}: CompiledSheet): string => {
      entry.dependencies.push(...dependencies);
      return css;
    };
    try {
      const compiled = noted(await this.#tools.compile(source));
      const whole = mayReferToFiles(compiled)
        ? await this.#resolve(path, compiled, entry)
        : compiled;
      entry.css = noted(await this.#tools.finish(source, whole));
    } catch (error) {
      const position = error instanceof StyleError ? error.position : {path, line: 1, column: 1};
      // A repair of the file in which the error lies must start a new build too.
      entry.dependencies.push(position.path, ...this.#readEarlierFor(path));
      entry.problem = problemAt(
        kind === 'file' ? position : positionInOwner(position, source, readIfText(path) ?? ''),
        error instanceof Error ? error.message : String(error),
      );
    }
    for (const each of entry.dependencies) entry.stamps.set(each, stampOf(each, startedAt));
    return entry;
  }

  async #resolve(path: string, css: string, {dependencies, media}: Entry): Promise<string> {
    const {mediaName, resolveReferences} = await import('../application/styles/references.ts');
    const tools = this.#tools;
    return resolveReferences(path, css, {
      isServed: (reference) => tools.isServed(reference),
      async resolve(specifier, directory) {
        const found = await tools.resolve(specifier, directory);
        dependencies.push(found ?? resolvePath(directory, specifier));
        return found;
      },
      async load(file) {
        const text = readIfText(file);
        const start = {path: file, line: 1, column: 1};
        if (text === undefined) throw new StyleError(start, 'This file is not UTF-8 or UTF-16.');
        const sheet = await tools.compile({path: file, text, language: languageOf(file)});
        dependencies.push(...sheet.dependencies);
        return sheet.css;
      },
      publish(file) {
        const bytes = fs.readFileSync(file);
        const name = mediaName(file, bytes);
        media.set(name, bytes);
        return tools.urlOf(file, name);
      },
    });
  }

  #readEarlierFor(path: string): string[] {
    const entries = [...this.#earlier].filter(([key]) => JSON.parse(key)[1] === path);
    return [...new Set(entries.flatMap(([, {dependencies}]) => dependencies))];
  }
}

const isFresh = ({problem, stamps}: Entry): boolean =>
  !problem && [...stamps].every(([path, stamp]) => stamp !== null && stamp === stampOf(path));

/** Null for a file that is absent, may have changed since `time`, or could without its stamp changing. */
function stampOf(path: string, time = Date.now()): string | null {
  if (!DISK.kindOf(path)) return null;
  const stats = fs.statSync(path, {throwIfNoEntry: false});
  return stats && stats.ctimeMs < time - SETTLING_MS ? `${stats.ino} ${stats.ctimeMs}` : null;
}
