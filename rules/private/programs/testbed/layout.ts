/** The folder of a test's bundle for all but Vitest's specs, and the path of its URLs. */
export const OWN_FOLDER = '__trellis__';
