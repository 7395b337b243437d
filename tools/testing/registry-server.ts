/**
 * An npm registry on loopback that serves folders as packages. It prints its address.
 *
 *   registry-server.ts FOLDER...    Each holds packages, as node_modules does. Of twins, the first counts.
 */
import {execFileSync} from 'node:child_process';
import {hash} from 'node:crypto';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import {gzipSync} from 'node:zlib';

interface Release {
  readonly directory: string;
  readonly manifest: {readonly name: string; readonly version: string};
  tarball?: Buffer;
}

function releasesIn(folder: string): Release[] {
  return (fs.existsSync(folder) ? fs.readdirSync(folder) : []).flatMap((name) => {
    const directory = path.join(folder, name);
    if (name.startsWith('@')) return releasesIn(directory);
    if (!fs.existsSync(`${directory}/package.json`)) return [];
    const manifest = JSON.parse(fs.readFileSync(`${directory}/package.json`, 'utf8'));
    return [{directory, manifest}, ...releasesIn(`${directory}/node_modules`)];
  });
}

function tarballOf(release: Release): Buffer {
  const bundles = 'bundledDependencies' in release.manifest;
  const flags = ['--hard-dereference', '--transform=s,^\\.,package,'];
  if (!bundles) flags.push('--exclude=./node_modules');
  const options = {cwd: release.directory, maxBuffer: Infinity};
  return (release.tarball ??= gzipSync(execFileSync('tar', [...flags, '-c', '.'], options), {
    level: 0,
  }));
}

const releases = process.argv.slice(2).flatMap(releasesIn);

function answer(url: URL): string | Buffer | undefined {
  const [name, file] = decodeURIComponent(url.pathname.slice(1)).split('/-/');
  const fileOf = ({manifest}: Release): string => `${path.basename(name)}-${manifest.version}.tgz`;
  const named = releases.filter(({manifest}) => manifest.name === name);
  const own = named.filter(
    (each) => each === named.find((other) => fileOf(other) === fileOf(each)),
  );
  if (file !== undefined) return own.filter((each) => fileOf(each) === file).map(tarballOf)[0];
  if (own.length === 0) return undefined;
  const versions = own.map((each) => {
    const integrity = `sha512-${hash('sha512', tarballOf(each), 'base64')}`;
    const dist = {integrity, tarball: `${url.origin}/${name}/-/${fileOf(each)}`};
    return [each.manifest.version, {...each.manifest, dist}];
  });
  const tags = {latest: own[0].manifest.version};
  return JSON.stringify({name, 'dist-tags': tags, versions: Object.fromEntries(versions)});
}

const server = http.createServer((request, response) => {
  const body = answer(new URL(request.url ?? '/', `http://${request.headers.host}`));
  const type = typeof body === 'string' ? 'application/json' : 'application/octet-stream';
  response.writeHead(body === undefined ? 404 : 200, {'content-type': type}).end(body);
});
server.listen(0, '127.0.0.1', () => {
  const address = server.address();
  if (typeof address === 'object') console.log(`http://127.0.0.1:${address?.port}/`);
});
process.stdin.resume().on('end', () => process.exit());
