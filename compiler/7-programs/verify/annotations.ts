/** The comments that change what a bundler or TypeScript does with a file. Others say nothing. */
import type {Comment, Node} from 'oxc-parser';

const BUNDLER_MARK = /[@#]__(PURE|NO_SIDE_EFFECTS)__/;

export class Annotations {
  readonly #comments: readonly Comment[];
  /** By the offset of the code that each stands before. */
  readonly #marks = new Map<number, string>();

  constructor(text: string, comments: readonly Comment[]) {
    this.#comments = comments;
    const starts = new Map(comments.map((comment) => [comment.start, comment]));
    for (const comment of comments) {
      const mark = BUNDLER_MARK.exec(comment.value)?.[1];
      if (!mark) continue;
      let offset = comment.end;
      for (; offset < text.length; offset = starts.get(offset)?.end ?? offset + 1) {
        if (!starts.has(offset) && text[offset].trim() !== '') break;
      }
      this.#marks.set(offset, mark);
    }
  }

  of(node: Node): string[] {
    if (node.type === 'ImportExpression') {
      // `webpackChunkName`, `@vite-ignore` and their kin.
      return this.#comments
        .filter(({start}) => node.start < start && start < node.end)
        .map(({value}) => value.trim());
    }
    const mark = this.#marks.get(node.start);
    if (mark === 'PURE')
      return node.type === 'CallExpression' || node.type === 'NewExpression' ? [mark] : [];
    return mark && /Function|Export|VariableDeclaration$/.test(node.type) ? [mark] : [];
  }

  /** The `/// <reference … />` lines before `offset`. */
  references(offset: number): Comment[] {
    return this.#comments.filter(
      ({type, value, start}) =>
        type === 'Line' && start < offset && /^\/\s*<reference\s/.test(value),
    );
  }
}
