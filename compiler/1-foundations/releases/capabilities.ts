/**
 * Everything in which the releases of Angular differ, as data. The stages ask `release.has.name`
 * and never compare versions.
 */

/** The newest patch of each supported line whose compiler this table describes. */
export const LINES = ['20.3.36', '21.2.28', '22.0.8', '22.1.8', '22.2.6', '22.3.4'] as const;

/** What is compiled for where no `@angular/core` is installed. */
export const DEFAULT_VERSION = '22.3.3';

/**
 * The release that brought a behaviour. One that also went into older lines has a list, oldest
 * first: each version holds for the rest of its own line, and the last for all later releases too.
 */
export type Since = string | readonly string[];

/** An entry is named for what the newer releases do. */
export const CAPABILITIES = {
  // Defaults
  /** A component that names no strategy is OnPush. Before, it was eager. */
  onPushByDefault: '22.0.0',
  /** `a?.b` gives undefined for a missing `a`, as in JavaScript. Before, it gave null. */
  nativeOptionalChaining: '22.0.0',

  // Syntax

  // Decorators and analysis

  // Instructions

  // Definitions and typings

  // Styles

  // The DOM schema and sanitizers

  // Options and checks
  /** ngc runs on TypeScript 6. Before, on 5. It matters where the project's own is out of sight. */
  needsTypeScript6: '22.0.0',
} as const satisfies Record<string, Since>;

export type Capability = keyof typeof CAPABILITIES;
