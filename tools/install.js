// Runs `npm ci` if node_modules does not match the lock file. Plain JavaScript, since the Node
// that runs TypeScript is among the packages.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const read = (file) => JSON.parse(fs.readFileSync(path.join(root, file), 'utf8'));
const npm = (args, stdio) => spawnSync('npm', args, {cwd: root, stdio, encoding: 'utf8'});
const lock = read('package-lock.json');

function isCurrent() {
  const record = 'node_modules/.package-lock.json';
  if (!fs.existsSync(path.join(root, record))) return false;
  const installed = read(record).packages;
  return Object.entries(lock.packages).every(([location, {version, optional}]) =>
    location in installed ? installed[location].version === version : location === '' || optional,
  );
}

function install() {
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'];
  return npm(['ci', ...flags], ['ignore', process.stderr, process.stderr]).status === 0;
}

/**
 * The lock file names no registry, so npm would fetch the list of every release of each package to
 * find its tarball, which is slower than the download. npm reads npm-shrinkwrap.json first.
 */
function installWithAddresses() {
  const registry = npm(['config', 'get', 'registry'], 'pipe').stdout.trim().replace(/\/$/, '');
  const packages = structuredClone(lock.packages);
  for (const [location, entry] of Object.entries(packages)) {
    if (!entry.integrity) continue;
    const name = entry.name ?? location.split('node_modules/').at(-1);
    entry.resolved ??= `${registry}/${name}/-/${path.posix.basename(name)}-${entry.version}.tgz`;
  }
  const shrinkwrap = path.join(root, 'npm-shrinkwrap.json');
  // An interrupt ends npm; this process goes on to remove the file.
  const interrupted = () => process.exit(130);
  process.on('SIGINT', interrupted).on('SIGTERM', interrupted);
  fs.writeFileSync(shrinkwrap, JSON.stringify({...lock, packages}));
  try {
    return install();
  } finally {
    fs.rmSync(shrinkwrap);
  }
}

// npm gives up on a connection that breaks in mid-answer, but keeps what it has fetched. The last
// attempts serve registries that keep their tarballs elsewhere.
const attempts = [isCurrent, installWithAddresses, installWithAddresses, install, install];
for (const attempt of attempts) {
  if (attempt()) process.exit(0);
  // Lets a signal that came meanwhile be handled.
  await new Promise((resolve) => setTimeout(resolve, attempt === isCurrent ? 0 : 2000));
}
process.exit(1);
