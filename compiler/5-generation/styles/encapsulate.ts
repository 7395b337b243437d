/** Emulated encapsulation: the runtime marks a component's elements, and its styles ask for the mark. */
import type {Location} from '../../1-foundations/text/source.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import {resolveHost} from './host.ts';
import {declaredKeyframes, renameAnimations, renameKeyframes} from './keyframes.ts';
import {scopeSelectors, unscopeSelectors} from './scope.ts';
import {parseSheet, type CssStatement, withoutComments} from './sheet.ts';
import {isWhiteSpace, print, tokenize} from './tokens.ts';
import {refusePolyfillRules, renameAcrossBraces, withoutShadowCombinators} from './earlier.ts';

/** What happens to the statements of a block: `exempt` ones only lose Angular's own syntax. */
type Treatment = 'scoped' | 'exempt' | 'untouched';

const GROUPING_RULE = /^@(?:media|supports|document|layer|container|scope|starting-style)/;
const DESCRIPTOR_RULE = /^@(?:font-face|page)/;
const DEEP = /::ng-deep|\/deep\/|>>>/g;

/**
 * `:host a` becomes `[_nghost-%COMP%]   a[_ngcontent-%COMP%]`; the runtime fills in `%COMP%`.
 * Throws a `DiagnosticError` at `location` for a sheet beyond the limits.
 */
export function encapsulateStyle(
  written: string,
  release: Release,
  location: Location | null = null,
): string {
  const {has} = release;
  let css = has.noShadowDomV0 ? written : withoutShadowCombinators(written);
  let sheet = parseSheet(css, location);
  if (!has.noShadowDomV0) refusePolyfillRules(css, sheet, location);
  const textOf = ({start, end}: CssStatement): string => css.slice(start, end);
  // Only keyframes at the top level are the component's own.
  const keyframes = new Set(sheet.flatMap((rule) => declaredKeyframes(textOf(rule)) ?? []));
  if (keyframes.size > 0 && !has.nestedAnimationNames) {
    for (const property of ['animation', 'animation-name'] as const) {
      css = renameAcrossBraces(css, sheet, property, keyframes);
      sheet = parseSheet(css, location);
    }
    keyframes.clear();
  }
  const hasDeep = css.search(DEEP) >= 0;
  let output = '';
  let copied = 0;

  const replace = ({start, end}: CssStatement, text: string): void => {
    output += css.slice(copied, start) + text;
    copied = end;
  };

  const visitDeclaration = (statement: CssStatement, treatment: Treatment): void => {
    let text = textOf(statement);
    // A comment right before the property hides it from ngc.
    if (keyframes.size > 0 && css[statement.start - 1] !== '/') {
      text = renameAnimations(text, keyframes);
    }
    replace(statement, treatment === 'exempt' && hasDeep ? text.replace(DEEP, ' ') : text);
  };

  const visitBlock = (statements: readonly CssStatement[], treatment: Treatment): void => {
    const isTop = statements === sheet;
    for (const statement of statements) {
      if (statement.block) {
        const text = isTop ? renameKeyframes(textOf(statement)) : textOf(statement);
        const {prelude, inner} = rewriteRule(text, statement.block, treatment, release, location);
        replace(statement, prelude);
        visitBlock(statement.block, inner);
      } else if (!isTop && (hasDeep || keyframes.size > 0)) {
        visitDeclaration(statement, treatment);
      }
    }
  };

  visitBlock(sheet, 'scoped');
  return withoutComments((output + css.slice(copied)).trim(), release);
}

function rewriteRule(
  text: string,
  block: readonly CssStatement[],
  treatment: Treatment,
  release: Release,
  location: Location | null,
): {prelude: string; inner: Treatment} {
  const tokens = resolveHost(tokenize(text, release), release, location);
  if (treatment === 'untouched') return {prelude: print(tokens), inner: 'untouched'};
  if (treatment === 'exempt') return {prelude: unscopeSelectors(tokens), inner: 'untouched'};
  if (text[0] === '@') {
    const other = DESCRIPTOR_RULE.test(text) ? 'exempt' : 'untouched';
    return {prelude: print(tokens), inner: GROUPING_RULE.test(text) ? 'scoped' : other};
  }
  const end = tokens.findLastIndex((token) => !isWhiteSpace(token)) + 1;
  const scopesNested =
    block.some((child) => child.block) && !tokens.some(({kind}) => kind === 'deep');
  const nested = scopesNested ? 'scoped' : 'exempt';
  return {
    prelude: scopeSelectors(tokens.slice(0, end), release, location) + print(tokens.slice(end)),
    inner: release.has.scopedNesting ? nested : 'untouched',
  };
}
