/** Gives a component's `@keyframes` names of their own, and follows them in its declarations. */
import {CONTENT_NAME} from './scope.ts';

const KEYFRAMES = /^(@(?:-webkit-)?keyframes\s+)(\S.*)$/;
const DECLARATION = /^(?:-webkit-)?animation(-name)?\s*:/;
const QUOTED = /^(["']).+\1$/s;
/** A string or a word of the `animation` shorthand, between its separators. */
const SHORTHAND_ITEM = /"(?:\\.|[^"\\])*"(?![^\s,])|'(?:\\.|[^'\\])*'(?![^\s,])|[^\s,]+/gs;
const LIST_ITEM = /(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^,])+/gs;
const IDENTIFIER = /^-?[a-z][\w-]*$/i;

/** In the shorthand these are values of other properties, even if keyframes have the same name. */
const KEYWORDS = new Set(
  `alternate alternate-reverse backwards both ease ease-in ease-in-out ease-out end forwards inherit
  initial jump-both jump-end jump-none jump-start linear none normal paused reverse revert running
  start step-end step-start unset`.split(/\s+/),
);

/** The name that a rule's prelude declares, when it is `@keyframes`. */
export function declaredKeyframes(prelude: string): string | undefined {
  const written = KEYFRAMES.exec(prelude.trimEnd())?.[2];
  return written && nameOf(written);
}

export function renameKeyframes(prelude: string): string {
  const trimmed = prelude.trimEnd();
  const renamed = trimmed.replace(KEYFRAMES, (_, keyword, name) => keyword + prefixed(name));
  return renamed + prelude.slice(trimmed.length);
}

/** Without a vendor's prefix; null for a declaration of any other property. */
export function animationPropertyOf(declaration: string): 'animation' | 'animation-name' | null {
  const property = DECLARATION.exec(declaration);
  return property && (property[1] ? 'animation-name' : 'animation');
}

/** A declaration with its uses of the `declared` keyframes renamed. */
export function renameAnimations(declaration: string, declared: ReadonlySet<string>): string {
  const property = DECLARATION.exec(declaration);
  if (!property) return declaration;
  const isShorthand = property[1] === undefined;
  const value = declaration.slice(property[0].length);
  const renamed = value.replace(isShorthand ? SHORTHAND_ITEM : LIST_ITEM, (item) => {
    const written = item.trim();
    const canBeName =
      !isShorthand || QUOTED.test(written) || (IDENTIFIER.test(written) && !KEYWORDS.has(written));
    if (!canBeName || !declared.has(nameOf(written))) return item;
    return item.replace(written, prefixed);
  });
  return property[0] + renamed;
}

function nameOf(written: string): string {
  if (!QUOTED.test(written)) return written;
  return written
    .slice(1, -1)
    .replace(/\\(?:(["'])|.)/gs, (escape, quote?: string) => quote ?? escape);
}

function prefixed(written: string): string {
  const start = QUOTED.test(written) ? 1 : 0;
  return `${written.slice(0, start)}${CONTENT_NAME}_${written.slice(start)}`;
}
