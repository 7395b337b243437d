import {decodeText, isPlainText} from '../host/decode.ts';
import {digestOf, digestOfFile} from '../text/digest.ts';
import type {SourceText} from '../text/source.ts';

/** What a file holds. A build from the cache needs only the digest of most, and never decodes them. */
export class FileContent {
  readonly #path: string;
  #held: Uint8Array | SourceText;
  #digest: string | undefined;

  /** Throws a `DiagnosticError` for bytes that are not text. */
  constructor(path: string, bytes: Uint8Array) {
    this.#path = path;
    this.#held = isPlainText(bytes) ? bytes : decodeText(path, bytes);
  }

  get file(): SourceText {
    if (this.#held instanceof Uint8Array) this.#held = decodeText(this.#path, this.#held);
    return this.#held;
  }

  /** That of the text. */
  get digest(): string {
    const held = this.#held;
    return (this.#digest ??= held instanceof Uint8Array ? digestOf(held) : digestOfFile(held));
  }
}
