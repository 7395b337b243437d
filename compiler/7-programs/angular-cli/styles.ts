/** Has the CLI bundle the styles of one build. */
import {createHash} from 'node:crypto';
import {normalize} from 'node:path';
import type {StyleRequest} from '../api/index.ts';

export interface StyleBundler {
  /** Under `externalRuntimeStyles`, gives the URL of a style that has no file of its own. */
  transformStylesheet(
    text: string,
    containingFile: string,
    file: string | undefined,
    order: number | undefined,
    className: string,
  ): Promise<string | null>;
}

export class BuilderStyles {
  /** From each file that the page loads by a `<link>` to the name that the CLI is to give its bundle. */
  readonly external = new Map<string, string>();
  /** Whether a style was made, which may name files that the server does not have yet. */
  hasNews = false;
  readonly #bundler: StyleBundler;
  /** A file that components share is bundled once, or its errors would be reported for each. */
  readonly #files = new Map<string, Promise<string | null>>();

  constructor(bundler: StyleBundler) {
    this.#bundler = bundler;
  }

  async transform(style: StyleRequest, isExternal: boolean): Promise<string> {
    const css = await this.#bundle(style, isExternal);
    this.hasNews ||= css !== '';
    return css;
  }

  async #bundle(style: StyleRequest, isExternal: boolean): Promise<string> {
    const {kind, path, text, owner, order} = style;
    const bundler = this.#bundler;
    if (kind !== 'file') {
      return (
        (await bundler.transformStylesheet(text, path, undefined, order, owner.className)) ?? text
      );
    }
    const file = normalize(path);
    if (isExternal) {
      const name = createHash('sha256').update(path).digest('hex');
      this.external.set(file, name);
      return `${name}.css`;
    }
    const css =
      this.#files.get(file) ??
      bundler.transformStylesheet(text, owner.path, file, undefined, owner.className);
    this.#files.set(file, css);
    return (await css) ?? text;
  }
}
