/** The action of `ng_application`: a persistent worker, or one run on an `@file` of arguments. */
import {expandFlagFile, Flags} from '../../../../compiler/7-programs/worker/flag-file.ts';
import type {WorkRequest, WorkResponse} from '../../../../compiler/7-programs/worker/protocol.ts';
import {describeFailure} from '../action.ts';
import {buildApplication} from './build.ts';
import {PRERENDER, servePrerendering} from './prerender.ts';
import {StagedSite} from './site.ts';

/** Each holds its packages on the disk, and their bundles and esbuild's trees in memory. */
const WARM_SITES = 4;

/** By output directory, the least recently used first. */
const sites = new Map<string, StagedSite>();

async function handle({args, digests}: WorkRequest): Promise<WorkResponse> {
  const log: string[] = [];
  const respond = (exitCode: number): WorkResponse => ({
    exitCode,
    output: [...new Set(log)].map((text) => `${text.trimEnd()}\n`).join(''),
  });
  try {
    const flags = new Flags(expandFlagFile(args));
    await buildApplication(flags, await siteFor(flags, digests), log);
    return respond(0);
  } catch (error) {
    log.push(describeFailure(error));
    return respond(1);
  }
}

async function siteFor(flags: Flags, digests: WorkRequest['digests']): Promise<StagedSite> {
  const key = flags.one('out');
  const known = sites.get(key);
  sites.delete(key);
  let site: StagedSite | undefined;
  try {
    site = known?.update(flags, digests) ? known : new StagedSite(flags, digests);
  } finally {
    if (site !== known) await known?.dispose();
  }
  sites.set(key, site);
  for (const [oldKey, old] of [...sites].slice(0, -WARM_SITES)) {
    sites.delete(oldKey);
    await old.dispose();
  }
  return site;
}

const args = process.argv.slice(2);
if (args[0] === PRERENDER) {
  await servePrerendering(args[1]);
} else if (args.includes('--persistent_worker')) {
  const {serve} = await import('../../../../compiler/7-programs/worker/protocol.ts');
  // Bazel ends a worker with a signal, which would leave its directories behind.
  process.on('SIGTERM', () => process.exit());
  await serve(process.stdin, (bytes) => process.stdout.write(bytes), handle);
} else {
  const {exitCode, output} = await handle({args, digests: new Map()});
  process.stderr.write(output);
  process.exitCode = exitCode;
}
await Promise.all([...sites.values()].map((site) => site.dispose()));
