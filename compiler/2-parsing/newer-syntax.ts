/** Syntax that not every supported release has, as messages call it. */
import {SYNTAX} from '../1-foundations/diagnostics/catalogue/syntax.ts';
import {diagnose, type Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import type {Capability} from '../1-foundations/releases/capabilities.ts';
import {releaseThatBrought, type Release} from '../1-foundations/releases/release.ts';

const CONSTRUCTS = {
  regularExpressions: 'A regular expression',
  viewportOptions: "An object of options for the 'viewport' trigger",
  spreads: "A spread ('...')",
  casesInARow: 'A @case or @default without a body',
  arrowFunctions: 'An arrow function',
  instanceofOperator: "The operator 'instanceof'",
  exhaustiveSwitch: '@default never',
  exhaustiveSwitchValue: 'A value after @default never',
  idleTimeout: "A timeout for the 'idle' trigger",
  commentsInTags: 'A comment inside a tag',
  contentBlocks: 'The @content block',
  boundaryBlocks: 'The @boundary block',
  namedDeferBlocks: 'A name for a @defer block',
  updateOperators: "The operator '++' or '--'",
} as const satisfies Partial<Record<Capability, string>>;

export type NewerSyntax = keyof typeof CONSTRUCTS;

/** Without a location yet. */
export const lackingSyntax = (syntax: NewerSyntax, release: Release): Diagnostic =>
  diagnose(SYNTAX.newerSyntax, null, {
    construct: CONSTRUCTS[syntax],
    since: releaseThatBrought(syntax, release),
    version: release.version,
  });
