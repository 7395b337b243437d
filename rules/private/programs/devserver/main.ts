/** The program of `ng_devserver`. ibazel reports each build on its standard input. */
import readline from 'node:readline';
import {BuildError, runAction} from '../action.ts';
import {startServer} from './server.ts';

await runAction(async (flags) => {
  const port = flags.one('port');
  if (flags.others.length > 0 || !/^\d+$/.test(port) || Number(port) > 65535) {
    throw new BuildError('The only argument is --port=NUMBER.');
  }
  const server = await startServer(flags.one('root'), Number(port)).catch((error: unknown) => {
    throw new BuildError(`Cannot serve on port ${port}: ${String(error)}`);
  });
  console.log(`Serving on ${server.url}`);
  if (process.env.IBAZEL_NOTIFY_CHANGES !== 'y') return;
  for await (const line of readline.createInterface(process.stdin)) {
    if (line === 'IBAZEL_BUILD_COMPLETED SUCCESS') server.reload();
  }
  server.close();
});
