import {hash} from 'node:crypto';
import type {SourceText} from './source.ts';

const DIGESTS = new WeakMap<SourceText, string>();

/** Stands for a content: two that are equal come from the same one. */
export const digestOf = (content: string | Uint8Array): string =>
  hash('sha256', content, 'base64url');

export function digestOfFile(file: SourceText): string {
  let digest = DIGESTS.get(file);
  if (!digest) DIGESTS.set(file, (digest = digestOf(file.text)));
  return digest;
}
