/** The program of `ng_devserver`. ibazel reports each build on its standard input. */
import {EventEmitter, once} from 'node:events';
import path from 'node:path';
import readline from 'node:readline';
import {expandFlagFile, Flags} from '../../../../compiler/7-programs/worker/flag-file.ts';
import {BuildError, describeFailure, runAction} from '../action.ts';
import {errorsOfLastBuild} from './build-log.ts';
import {BuiltApplication} from './built.ts';
import {BackEnds} from './proxy.ts';
import {type ServedSite, startServer} from './server.ts';

/** How often, during a build, to look for a target that is compiled. */
const POLL_MS = 10;
const UPDATE_PATH = '/@ng/component';

await runAction(async (flags) => {
  const port = flags.one('port');
  if (flags.others.length > 0 || !/^\d+$/.test(port) || Number(port) > 65535) {
    throw new BuildError('The only argument is --port=NUMBER.');
  }
  const isUnderIbazel = process.env.IBAZEL_NOTIFY_CHANGES === 'y';
  const application = new BuiltApplication(flags);
  let backEnds = new BackEnds(flags.optional('proxy'));
  const builds = new EventEmitter().setMaxListeners(0);
  let polling: NodeJS.Timeout | undefined;

  const site: ServedSite = {
    locales: () => application.locales,
    base: () => application.base,
    async read(name) {
      // Nobody says when another terminal has built it again.
      if (!isUnderIbazel) return application.readFromDisk(name);
      // An asset is away while Bazel writes the directory, and a new one is not there yet.
      const isAsset = !['', '.html'].includes(path.extname(name));
      if (polling && isAsset && !application.read(name)) await once(builds, 'end');
      return application.read(name);
    },
    intercept(request, response) {
      const [route, query] = (request.url ?? '/').split('?');
      if (!route.endsWith(UPDATE_PATH)) return backEnds.intercept(request, response);
      const id = encodeURIComponent(new URLSearchParams(query).get('c') ?? '');
      response.writeHead(200, {
        'content-type': 'text/javascript; charset=utf-8',
        'cache-control': 'no-store',
      });
      response.end(
        application.updateOf(id, route.slice(0, -UPDATE_PATH.length).split('/').at(-1) ?? ''),
      );
      return true;
    },
    upgrade: (request, socket, head) => backEnds.upgrade(request, socket, head),
  };
  const server = await startServer(site, Number(port)).catch((error: unknown) => {
    throw new BuildError(`Cannot serve on port ${port}: ${String(error)}`);
  });
  console.log(`Serving on ${new URL(application.base, server.url)}`);
  if (!isUnderIbazel) return;

  const takeBuild = (): string => {
    try {
      const latest = new Flags(expandFlagFile(process.argv.slice(2)));
      for (const event of application.eventsOfBuild(latest)) server.send(event);
      backEnds = new BackEnds(latest.optional('proxy'));
      return '';
    } catch (error) {
      return describeFailure(error);
    }
  };
  for await (const line of readline.createInterface(process.stdin)) {
    if (line === 'IBAZEL_BUILD_STARTED') {
      polling ??= setInterval(
        () => application.eventsSoFar().forEach((event) => server.send(event)),
        POLL_MS,
      );
    } else if (line.startsWith('IBAZEL_BUILD_COMPLETED')) {
      clearInterval(polling);
      polling = undefined;
      server.send({
        type: 'error',
        text: line.endsWith('SUCCESS') ? takeBuild() : errorsOfLastBuild('.'),
      });
      builds.emit('end');
    }
  }
  clearInterval(polling);
  server.close();
});
