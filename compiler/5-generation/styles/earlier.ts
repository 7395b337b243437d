/** What earlier releases do to a whole style sheet before its selectors are scoped. */
import {STYLES} from '../../1-foundations/diagnostics/catalogue/styles.ts';
import {diagnose, DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {Location} from '../../1-foundations/text/source.ts';
import {animationPropertyOf, renameAnimations} from './keyframes.ts';
import type {CssStatement} from './sheet.ts';

const SHADOW_COMBINATOR = /\/\*[^]*?\*\/|(::shadow|::content|\/shadow-deep\/|\/shadow\/)/g;
const POLYFILL_RULE = /^polyfill-(?:next-selector|rule|unscoped-rule)\b/i;

/** The combinators of Shadow DOM v0 become the descendant combinator. */
export const withoutShadowCombinators = (css: string): string =>
  css.replace(SHADOW_COMBINATOR, (text, combinator?: string) => (combinator ? ' ' : text));

function* allOf(statements: readonly CssStatement[]): Generator<CssStatement> {
  for (const statement of statements) {
    yield statement;
    if (statement.block) yield* allOf(statement.block);
  }
}

/** Throws a `DiagnosticError` for the rules of Polymer's that ngc used to expand. */
export function refusePolyfillRules(
  css: string,
  sheet: readonly CssStatement[],
  location: Location | null,
): void {
  for (const {start, end, block} of allOf(sheet)) {
    const name = block && POLYFILL_RULE.exec(css.slice(start, end))?.[0];
    if (name) throw new DiagnosticError(diagnose(STYLES.polyfillRule, location, {name}));
  }
}

/**
 * Renames keyframes in `property` as if inner rules had no braces: a declaration that touches its
 * `{` is missed, and one that its `}` ends runs on to the next semicolon.
 */
export function renameAcrossBraces(
  css: string,
  sheet: readonly CssStatement[],
  property: 'animation' | 'animation-name',
  keyframes: ReadonlySet<string>,
): string {
  let output = '';
  let copied = 0;
  for (const rule of sheet) {
    const statements = [...allOf(rule.block ?? [])];
    statements.forEach(({start, end, block}, index) => {
      const touchesBrace = css[start - 1] === '{' || css[start - 1] === '}';
      const isMissed = css[start - 1] === '/' || (touchesBrace && start > rule.end + 1);
      if (block || isMissed || start < copied) return;
      if (animationPropertyOf(css.slice(start, end)) !== property) return;
      let last = index;
      while (last < statements.length - 1 && css[statements[last].end] !== ';') last++;
      const isInner = css[statements[last].end] === '}' && statements[last] !== rule.block?.at(-1);
      const runEnd = statements[last].end + Number(isInner);
      output += css.slice(copied, start) + renameAnimations(css.slice(start, runEnd), keyframes);
      copied = runEnd;
    });
  }
  return output + css.slice(copied);
}
