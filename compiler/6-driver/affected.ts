/** Which of TypeScript's per-file answers an edit makes stale. */
import {parseSync} from 'oxc-parser';
import {sameList} from '../1-foundations/incremental/files.ts';
import type {SourceText} from '../1-foundations/text/source.ts';
import type {Sources} from './sources.ts';

const GAP = String.raw`(?:\s|\(|/\*[^]*?\*/|//.*\n)*`;
/** Every module specifier, and perhaps some strings that only look like one. */
const SPECIFIER = new RegExp(
  String.raw`\b(?:from|import|require|module)${GAP}(?=(['"\`])([^'"\`\n]+)\1)`,
  'g',
);
const AUGMENTS = /\bdeclare\s+(?:global|module)\b|\bexport\s+as\s+namespace\b|\/\/\/\s*<reference/;

export class Dependents {
  readonly #sources: Sources;
  readonly #importers: (key: '') => ReadonlyMap<string, readonly string[]>;
  readonly #reachesEverything: (file: SourceText) => boolean;

  constructor(sources: Sources) {
    const {queries} = sources;
    this.#sources = sources;
    const importsOf = queries.derived(
      (path: string) => this.importsIn(sources.read(path)?.text ?? '', path),
      {equal: sameList},
    );
    this.#importers = queries.derived(() => {
      const importers = new Map<string, string[]>();
      for (const path of sources.allPaths()) {
        for (const imported of importsOf(path)) {
          if (!importers.get(imported)?.push(path)) importers.set(imported, [path]);
        }
      }
      return importers;
    });
    this.#reachesEverything = queries.derived(
      (file: SourceText) => AUGMENTS.test(file.text) || !isModule(file),
    );
  }

  importsIn(text: string, path: string): readonly string[] {
    const specifiers = new Set(Array.from(text.matchAll(SPECIFIER), (match) => match[2]));
    return [...specifiers].flatMap(
      (specifier) => this.#sources.resolveModule(specifier, path) ?? [],
    );
  }

  /**
   * The edited files and all that import them, however indirectly; null for every file. An
   * unchanged `.d.ts` would not be reason to stop: templates and `x['name']` see private members.
   */
  of(
    edited: readonly string[],
    before: ReadonlyMap<string, SourceText>,
  ): ReadonlySet<string> | null {
    for (const path of edited) {
      const old = before.get(path);
      if (!old || this.#reachesEverything(old)) return null;
    }
    const affected = new Set(edited);
    for (const path of affected) {
      const file = this.#sources.read(path);
      if (!file || this.#reachesEverything(file)) return null;
      for (const importer of this.#importers('').get(path) ?? []) affected.add(importer);
    }
    return affected;
  }
}

const isModule = ({path, text}: SourceText): boolean =>
  parseSync(path, text).module.hasModuleSyntax;
