/** Bounds that turn pathological input into a positioned error. docs/limits.md lists them. */
export const LIMITS = {
  /** Bytes of one source, template, style or configuration file. */
  fileSize: 64 * 1024 * 1024,
  /** Elements, blocks and ICU messages inside one another; also CSS blocks. */
  templateDepth: 500,
  /** Levels of a template expression's tree. */
  expressionDepth: 500,
  /** Branches of one `@if`, `@switch` or `@boundary`, which become one nested conditional. */
  branches: 1000,
  /** Tags, blocks and interpolations in one message, whose code grows with their square. */
  messagePlaceholders: 1000,
  /** Brackets in TypeScript or JavaScript. The native parser recurses, and would crash. */
  scriptDepth: 1000,
  /** Constants and calls that static evaluation follows from one expression. */
  evaluationDepth: 500,
  /** Selectors that the `:host-context()` conditions of one selector expand to. */
  hostContexts: 10_000,
} as const;
