import {decodeText, isPlainText} from '../host/decode.ts';
import {digestOf, digestOfFile} from '../text/digest.ts';
import {SourceText} from '../text/source.ts';

type Reread = () => Uint8Array | undefined;

/** What a file holds. A build from the cache needs only the digest of most, and never decodes them. */
export class FileContent {
  readonly #path: string;
  #held: Uint8Array | Reread | SourceText;
  #digest: string | undefined;

  /** Throws a `DiagnosticError` for bytes that are not text. With `reread` it does not keep them. */
  constructor(path: string, bytes: Uint8Array, reread?: Reread) {
    this.#path = path;
    this.#held = isPlainText(bytes) ? (reread ?? bytes) : decodeText(path, bytes);
    if (this.#held === reread) this.#digest = digestOf(bytes);
  }

  get file(): SourceText {
    const held = this.#held;
    if (held instanceof SourceText) return held;
    const bytes = held instanceof Uint8Array ? held : held();
    return (this.#held = decodeText(this.#path, bytes ?? new Uint8Array()));
  }

  /** That of the text. */
  get digest(): string {
    const held = this.#held;
    return (this.#digest ??= held instanceof Uint8Array ? digestOf(held) : digestOfFile(this.file));
  }
}
