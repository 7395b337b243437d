/** Links a package's file on one of the CLI's threads, and hands it on to the CLI's own optimiser. */
import {createRequire} from 'node:module';
import {workerData} from 'node:worker_threads';
import {link} from '../api/link.ts';

/** From 22.2 on the last three come once, as the thread's data, and before that with each file. */
interface TransformRequest {
  readonly filename: string;
  readonly data: string | Uint8Array;
  readonly skipLinker?: boolean;
  readonly jit?: boolean;
  readonly sourcemap?: boolean;
  readonly thirdPartySourcemaps?: boolean;
}

const transform: (request: TransformRequest) => unknown = createRequire(import.meta.url)(
  process.argv[process.argv.length - 1],
).default;

export default function linkAndTransform(request: TransformRequest): unknown {
  const {filename, data, skipLinker} = request;
  const {jit, sourcemap, thirdPartySourcemaps}: TransformRequest = {...workerData, ...request};
  const folders = filename.split(/[\\/]/);
  const isMapped = sourcemap && (thirdPartySourcemaps || !folders.includes('node_modules'));
  // The CLI links neither of these two packages, nor anything that is still TypeScript.
  const isExempt = /[\\/]@angular[\\/](compiler|core)[\\/]|\.[cm]?tsx?$/.test(filename);
  if (skipLinker || isExempt) return transform(request);

  const written = typeof data === 'string' ? data : new TextDecoder().decode(data);
  const {text, map, diagnostics} = link(filename, written, {jit, sourceMap: isMapped});
  const errors = diagnostics.filter(({severity}) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(({formatted}) => formatted).join('\n'));
  const encoded = map && Buffer.from(JSON.stringify(map)).toString('base64');
  const comment = encoded ? `\n//# sourceMappingURL=data:application/json;base64,${encoded}` : '';
  return transform({...request, data: text + comment, skipLinker: true});
}
