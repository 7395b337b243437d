/** The globals that Angular's code tests, as a production bundle should have them. */
export function productionFlags(jit: boolean): Record<string, string> {
  return {ngDevMode: 'false', ngJitMode: String(jit), ngI18nClosureMode: 'false'};
}

/** The flags that the user's own `define` leaves open. */
export function unlessDefined(
  flags: Record<string, string>,
  defined: Readonly<Record<string, unknown>> = {},
): Record<string, string> {
  return Object.fromEntries(Object.entries(flags).filter(([name]) => !(name in defined)));
}
