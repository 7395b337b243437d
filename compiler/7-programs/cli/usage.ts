/** A mistake on the command line. It is printed without a stack, and the exit code is 1. */
export class UsageError extends Error {}
