/** On a busy machine Jasmine's five seconds fail a sound spec. Bazel has a timeout of its own. */
export const SPEC_TIMEOUT_MS = 300_000;
