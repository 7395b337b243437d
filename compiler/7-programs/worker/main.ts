/** The compiler as a Bazel action: a persistent worker, or one run on an `@file` of arguments. */
import {Builder} from './builder.ts';
import {Flags} from './flag-file.ts';
import {MemoryBound} from './memory-bound.ts';

const startup = new Flags(process.argv.slice(2));

if (startup.others.includes('--persistent_worker')) {
  const {serve} = await import('./protocol.ts');
  const builder = new Builder(new MemoryBound(startup.optional('memory')));
  await serve(
    process.stdin,
    (bytes) => process.stdout.write(bytes),
    (request) => builder.handle(request),
  );
  await builder.reset();
} else {
  const builder = new Builder();
  const {exitCode, output} = await builder.handle({args: startup.others, digests: new Map()});
  await builder.reset();
  process.stderr.write(output);
  process.exitCode = exitCode;
}
