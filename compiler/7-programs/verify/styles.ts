/** Gives both compilers the same CSS for each style that is written in another language. */
import {createRequire} from 'node:module';
import type * as Sass from 'sass';
import type {HostAnswer, StyleRequest} from '../../1-foundations/host/requests.ts';
import {compileSass} from '../application/styles/sass.ts';
import {languageOf, StyleError, traced} from '../application/styles/sheet.ts';
import type {PreparedStyle} from './compiler.ts';

export interface StyleTreatment {
  readonly inlineStyleLanguage: string;
  /** Present where a build compiles Sass before it runs the Angular compiler. */
  readonly build?: {readonly root: string; readonly includePaths: readonly string[]};
}

const PREPROCESSED = ['scss', 'sass', 'less', 'styl'];

export class SharedStyles {
  readonly prepared: PreparedStyle[] = [];
  /** The files whose styles nothing compiled. A stand-in shows that each reaches its place. */
  readonly uncompiled = new Set<string>();
  readonly #treatment: StyleTreatment;
  readonly #sass: typeof Sass | undefined;

  constructor(treatment: StyleTreatment) {
    this.#treatment = treatment;
    this.#sass = treatment.build && sassOf(treatment.build.root);
  }

  transform({kind, path, text}: StyleRequest): HostAnswer | undefined {
    // The CLI takes a template's <style> for CSS.
    if (kind === 'element') return undefined;
    const language = kind === 'file' ? languageOf(path) : this.#treatment.inlineStyleLanguage;
    if (!PREPROCESSED.includes(language)) return undefined;
    const isFile = kind === 'file';
    const known = this.prepared.find((each) => each.path === path && each.text === text);
    if (known) return known.css;
    try {
      const css = this.#compile(path, text, language);
      this.prepared.push({isFile, path, text, css});
      return css;
    } catch (error) {
      if (!(error instanceof StyleError)) throw error;
      return {error: `${error.position.path}:${error.position.line}: ${error.message}`};
    }
  }

  #compile(path: string, text: string, language: string): string {
    const {build} = this.#treatment;
    if (build && this.#sass && (language === 'scss' || language === 'sass')) {
      return traced(path, compileSass({path, text, language}, {...build, sass: this.#sass}).css)
        .css;
    }
    this.uncompiled.add(path);
    return `.uncompiled { order: ${this.prepared.length}; }`;
  }
}

/** The workspace's own, or the one that its builder brings. */
function sassOf(root: string): typeof Sass | undefined {
  const own = createRequire(`${root}/package.json`);
  for (const user of [null, '@angular/build', 'ng-packagr']) {
    try {
      return (user ? createRequire(own.resolve(`${user}/package.json`)) : own)('sass');
    } catch {
      continue;
    }
  }
  return undefined;
}
