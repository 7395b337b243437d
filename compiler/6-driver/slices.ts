/** How long TypeScript may be kept waiting for its next request, or for an answer about a file. */
const SLICE_MS = 4;

/** Cuts long work on this thread into slices, between which TypeScript's messages are handled. */
export class Slices {
  #endsAt = performance.now() + SLICE_MS;

  get isOver(): boolean {
    return performance.now() >= this.#endsAt;
  }

  async pause(): Promise<void> {
    await new Promise(setImmediate);
    this.#endsAt = performance.now() + SLICE_MS;
  }
}
