/** nginx with WebDAV on the loopback address, which is all that Bazel asks of an HTTP cache. */
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {setTimeout} from 'node:timers/promises';
import {Workspace} from '../../../testing/workspace.ts';
import {freePort} from '../../angular-cli/cli-workspace.ts';

export async function startCacheServer(): Promise<{url: string; stop(): Promise<void>}> {
  const port = await freePort();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  const folder = new Workspace({
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {}
      http {
        access_log off;
        ${temporary.map((kind) => `${kind}_temp_path temporary;`).join(' ')}
        server {
          listen 127.0.0.1:${port};
          root cache; dav_methods PUT; create_full_put_path on; client_max_body_size 0;
          log_not_found off;
        }
      }`,
  });
  const nginx = spawn('/usr/sbin/nginx', ['-p', folder.root, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: 'inherit',
  });
  const exited = once(nginx, 'exit');
  const url = `http://127.0.0.1:${port}`;
  for (let tries = 0; !(await fetch(url).catch(() => false)); tries++) {
    if (tries === 100) throw new Error('nginx did not start.');
    await Promise.race([setTimeout(100), exited]);
  }
  return {
    url,
    async stop() {
      nginx.kill();
      await exited;
      folder[Symbol.dispose]();
    },
  };
}
