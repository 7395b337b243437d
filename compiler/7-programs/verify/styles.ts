/** The CSS that stands for a style in another language. Each compiler's process works it out alike. */
import {hash} from 'node:crypto';
import type * as Sass from 'sass';
import {compileSass, findSass} from '../application/styles/sass.ts';
import {
  languageOfStyle,
  StyleError,
  traced,
  type WrittenStyle,
} from '../application/styles/sheet.ts';

export interface StyleTreatment {
  readonly inlineStyleLanguage: string;
  /** Present where a build compiles Sass before it runs the Angular compiler. */
  readonly build?: {readonly root: string; readonly includePaths: readonly string[]};
}

type PreparedStyle = {readonly text: string} | {readonly error: string};

export const isPreprocessed = (language: string): boolean =>
  ['scss', 'sass', 'less', 'styl'].includes(language);

export class PreparedStyles {
  /** The files whose styles nothing compiled. A stand-in shows that each reaches its place. */
  readonly uncompiled = new Set<string>();
  readonly #treatment: StyleTreatment;
  readonly #prepared = new Map<string, PreparedStyle>();
  #sass: typeof Sass | undefined;

  constructor(treatment: StyleTreatment) {
    this.#treatment = treatment;
  }

  /** Undefined for a style that is CSS already, or blank. */
  prepare(style: WrittenStyle): PreparedStyle | undefined {
    const {kind, path, text} = style;
    const language = languageOfStyle(style) ?? this.#treatment.inlineStyleLanguage;
    if (!isPreprocessed(language) || !text.trim()) return undefined;
    const key = kind === 'file' ? path : `${path}\0${text}`;
    const prepared = this.#prepared.get(key) ?? this.#compile(path, text, language);
    if (prepared) this.#prepared.set(key, prepared);
    else this.uncompiled.add(path);
    return prepared ?? {text: `.uncompiled-${hash('sha256', key).slice(0, 8)} { order: 0; }`};
  }

  #compile(path: string, text: string, language: string): PreparedStyle | undefined {
    const {build} = this.#treatment;
    if (!build || (language !== 'scss' && language !== 'sass')) return undefined;
    const sass = (this.#sass ??= findSass(build.root));
    if (!sass) return undefined;
    try {
      return {text: traced(path, compileSass({path, text, language}, {...build, sass}).css).css};
    } catch (error) {
      if (!(error instanceof StyleError)) throw error;
      return {error: `${error.position.path}:${error.position.line}: ${error.message}`};
    }
  }
}
