/** Component styles that go through a preprocessor, which runs again only when its input changes. */
import fs from 'node:fs';
import {readIfText} from '../application/read.ts';

export interface Preprocessed {
  readonly css: string;
  /** The other files that it read. */
  readonly dependencies: readonly string[];
}

export interface Preprocessor {
  /** Any other file is used as it is. */
  accepts(path: string): boolean;
  run(path: string, text: string): Promise<Preprocessed>;
}

interface Entry {
  readonly startedAt: number;
  readonly files: readonly string[];
  /** Null after a failure. */
  readonly css: string | null;
}

/** A file this young could change again without its time changing; FAT counts in two seconds. */
const SETTLING_MS = 2000;

export class Styles {
  readonly #preprocessor: Preprocessor;
  readonly #entries = new Map<string, Entry>();
  readonly #failures = new Map<string, string>();

  constructor(preprocessor: Preprocessor) {
    this.#preprocessor = preprocessor;
  }

  get watchedPaths(): string[] {
    return [...this.#entries.values()].flatMap(({files}) => files);
  }

  /** By file, why it could not be preprocessed since the last call. */
  takeFailures(): [string, string][] {
    const failures = [...this.#failures];
    this.#failures.clear();
    return failures;
  }

  load(path: string): string | Promise<string> | undefined {
    if (!this.#preprocessor.accepts(path)) return undefined;
    const known = this.#entries.get(path);
    if (known?.css != null && known.files.every((file) => settledBefore(file, known.startedAt))) {
      return known.css;
    }
    const startedAt = Date.now();
    const text = readIfText(path);
    // The compiler then reads the file itself, and says what is wrong with it.
    if (text === undefined) return undefined;
    return this.#preprocessor.run(path, text).then(
      ({css, dependencies}) => {
        this.#entries.set(path, {startedAt, css, files: [path, ...dependencies]});
        return css;
      },
      (error: unknown) => {
        const files = new Set([path, ...(known?.files ?? []), ...filesBlamedBy(error)]);
        this.#entries.set(path, {startedAt, css: null, files: [...files]});
        this.#failures.set(path, error instanceof Error ? error.message : String(error));
        return '';
      },
    );
  }
}

function settledBefore(file: string, time: number): boolean {
  const stats = fs.statSync(file, {throwIfNoEntry: false});
  return stats !== undefined && stats.ctimeMs < time - SETTLING_MS;
}

/** A repair of the imported file in which the error lies must start a new build too. */
const filesBlamedBy = (error: unknown): string[] =>
  error instanceof Error && 'file' in error && typeof error.file === 'string' ? [error.file] : [];
