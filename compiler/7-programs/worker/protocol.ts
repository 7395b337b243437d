/**
 * Bazel's worker protocol: protobuf messages, each after its length. The loop of `@bazel/worker`
 * is not used, since it can take a message for whole while its last bytes are still on their way,
 * ends the process on a malformed one, and collects all garbage after each.
 */
import type {Readable} from 'node:stream';
import {readWorkRequestSize, WireRequest, WireResponse, writeWorkResponseSize} from './wire.ts';

export interface WorkRequest {
  readonly args: readonly string[];
  /** By path in the execution root. They are opaque, and an input may have none. */
  readonly digests: ReadonlyMap<string, string>;
}

export interface WorkResponse {
  readonly exitCode: number;
  readonly output: string;
}

/** Answers requests, one after another, until the input ends. */
export async function serve(
  input: Readable,
  write: (bytes: Uint8Array) => void,
  handle: (request: WorkRequest) => Promise<WorkResponse>,
): Promise<void> {
  for await (const message of messagesIn(input)) {
    const request = decode(message);
    const {exitCode, output} = request
      ? await handle(request)
      : {exitCode: 2, output: 'The work request is malformed.\n'};
    const fields = {exit_code: exitCode, output, request_id: request?.id ?? 0};
    write(delimited(new WireResponse(fields).serialize()));
  }
}

export const delimited = (message: Uint8Array): Buffer =>
  Buffer.concat([writeWorkResponseSize(message.length), message]);

export async function* messagesIn(input: Readable): AsyncGenerator<Buffer> {
  let buffer = Buffer.alloc(0);
  for await (const chunk of input) {
    buffer = Buffer.concat([buffer, chunk]);
    while (buffer.length > 0) {
      const {size, headerSize} = readWorkRequestSize(buffer);
      if (buffer.length < headerSize + size) break;
      yield buffer.subarray(headerSize, headerSize + size);
      buffer = buffer.subarray(headerSize + Math.max(size, 0));
    }
  }
}

function decode(message: Buffer): (WorkRequest & {id: number}) | undefined {
  try {
    const request = WireRequest.deserialize(new Uint8Array(message));
    const digests = new Map<string, string>();
    for (const {path, digest} of request.inputs) {
      if (digest?.length) digests.set(path, Buffer.from(digest).toString('latin1'));
    }
    return {id: request.request_id, args: request.arguments, digests};
  } catch {
    return undefined;
  }
}
