/**
 * A compilation keeps its outputs in UTF-8. That is half the size, outside the heap that is
 * collected, and goes to the cache and to the disk as it is.
 */
import type {Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import {asBuffer} from '../1-foundations/host/decode.ts';
import type {BuildResult, OutputFile} from './types.ts';

export interface EncodedOutput extends Omit<OutputFile, 'text'> {
  readonly bytes: Uint8Array;
}

export interface EncodedResult {
  readonly diagnostics: readonly Diagnostic[];
  readonly outputs: readonly EncodedOutput[];
}

export function encodeOutput({text, ...rest}: OutputFile): EncodedOutput {
  const {buffer, byteOffset, length} = Buffer.from(text);
  return {...rest, bytes: new Uint8Array(buffer, byteOffset, length)};
}

/** An output that has not changed keeps its object, by which callers tell. */
const DECODED = new WeakMap<EncodedOutput, OutputFile>();

export function decodeResult({diagnostics, outputs}: EncodedResult): BuildResult {
  return {diagnostics, outputs: outputs.map((each) => DECODED.get(each) ?? decodeOutput(each))};
}

function decodeOutput(encoded: EncodedOutput): OutputFile {
  const {path, bytes, ...rest} = encoded;
  const output = {path, text: asBuffer(bytes).toString(), ...rest};
  DECODED.set(encoded, output);
  return output;
}
