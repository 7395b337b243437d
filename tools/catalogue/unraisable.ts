const FOR_EDITORS = 'Raised only for editors, which cannot put check code into a source file.';
const SUGGESTION = 'A suggestion that only editors ask for.';

/** The codes of ngc 22.3.3 that no build can raise, and why. */
export const UNRAISABLE: Readonly<Record<string, string>> = {
  NG8900: FOR_EDITORS,
  NG8901: FOR_EDITORS,
  NG9001: 'ngc throws it during emit, where it is reported as TS500. Trellis reports TS500 too.',
  NG10001: SUGGESTION,
  NG10002: SUGGESTION,
};
