/** The codes of ngc 22.3.3 that no build can raise, and why. */
export const UNRAISABLE: Readonly<Record<string, string>> = {};
