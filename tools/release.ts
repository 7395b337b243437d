/** Writes the release archive of rules_trellis into a directory, and prints its path. */
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import manifest from '../package.json' with {type: 'json'};

const ROOT = path.resolve(import.meta.dirname, '..');
const CONTENTS = `.npmrc BUILD.bazel LICENSE MODULE.bazel WORKSPACE package-lock.json
  compiler compliance rules tools/BUILD.bazel tools/specs.bzl tools/node`.split(/\s+/);

const name = `rules_trellis-${manifest.version}`;
const archive = path.resolve(process.argv[2] ?? '.', `${name}.tar.gz`);
const parent = fs.mkdtempSync(path.join(os.tmpdir(), 'trellis-release-'));
const directory = path.join(parent, name);
try {
  for (const file of CONTENTS) {
    fs.cpSync(path.join(ROOT, file), path.join(directory, file), {
      recursive: true,
      filter: (source) => !source.endsWith('.spec.ts'),
    });
  }

  // Users install what the rules' tools are built from, and none of what only tests need.
  const tools = fs.readFileSync(path.join(ROOT, 'rules/private/BUILD.bazel'), 'utf8');
  const isNeeded = (each: string): boolean => tools.includes(`"${each}"`) || each === 'yaml';
  const {version, license, type, dependencies} = manifest;
  const devDependencies = Object.fromEntries(
    Object.entries(manifest.devDependencies).filter(([each]) => isNeeded(each)),
  );
  const workspaces = ['tools/node'];
  const reduced = {
    name: manifest.name,
    version,
    license,
    type,
    workspaces,
    dependencies,
    devDependencies,
  };
  fs.writeFileSync(path.join(directory, 'package.json'), `${JSON.stringify(reduced, null, 2)}\n`);
  const prune = ['install', '--package-lock-only', '--offline', '--ignore-scripts', '--no-audit'];
  execFileSync('npm', prune, {cwd: directory, stdio: ['ignore', 'ignore', 'inherit']});

  fs.mkdirSync(path.dirname(archive), {recursive: true});
  const reproducible = ['--sort=name', '--mtime=@0', '--owner=0', '--group=0', '--numeric-owner'];
  execFileSync('tar', [...reproducible, '-czf', archive, '-C', parent, name]);
  console.log(archive);
} finally {
  fs.rmSync(parent, {recursive: true, force: true});
}
