/**
 * All that is taken from inside `@bazel/worker`: the generated protobuf messages and the coding of
 * their lengths, which its entry point does not export. wire.spec.ts fails if an upgrade moves them.
 */
import {blaze} from '@bazel/worker/src/worker_protocol.js';

export {readWorkRequestSize, writeWorkResponseSize} from '@bazel/worker/src/size.js';

export const {
  Input: WireInput,
  WorkRequest: WireRequest,
  WorkResponse: WireResponse,
} = blaze.worker;
