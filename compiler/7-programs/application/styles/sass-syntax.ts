import parseValue from 'postcss-value-parser';

/** A variable, an interpolation, a suffix to the parent's selector, or a rule of Sass's own. */
const SASS_WORD =
  /^\$[a-z_]|#\{|&[-_]|^@(?:use|forward|include|extend|each|for|while|if)$|^@(?:mixin|function)$/i;

/**
 * The first token that means something in SCSS and nothing in CSS: `//` if it is a comment, unless
 * there is a surer sign. Strings, comments and URLs are not looked into.
 */
export function sassSyntaxIn(text: string): string | undefined {
  const words: string[] = [];
  let hasLineComment = false;
  parseValue(text).walk((node, index, siblings) => {
    if (node.type === 'function' && node.value.toLowerCase() === 'url') return false;
    const next = siblings.at(index + 1);
    hasLineComment ||= [node, next].every((each) => each?.type === 'div' && each.value === '/');
    // CSS has functions and mixins of its own, whose names start with two dashes.
    const isNative = node.value.startsWith('@') && siblings.at(index + 2)?.value.startsWith('--');
    if (node.type === 'word' && !isNative) words.push(...node.value.split(/(?<!#)\{|[};]/));
    return true;
  });
  return words.find((word) => SASS_WORD.test(word)) ?? (hasLineComment ? '//' : undefined);
}
