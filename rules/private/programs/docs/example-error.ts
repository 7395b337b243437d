/** A mistake in a page or in a file that it quotes. It is printed without a stack. */
export class ExampleError extends Error {}
