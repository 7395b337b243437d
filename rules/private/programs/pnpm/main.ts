/**
 * Prints the installation of a pnpm-lock.yaml for pnpm_lock.bzl. Node runs these files as they are,
 * before any tool is built.
 *
 *   main.ts LOCK SCRATCH TOOLS    It installs in SCRATCH if it must, and finds `yaml` from TOOLS.
 */
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {installationOf, NotInstalledError} from './graph.ts';
import {install, matchingRecord} from './install.ts';
import {LockError, PnpmLock, type ParseYaml} from './lock.ts';

const [file, scratch, tools] = process.argv.slice(2);
const yaml: typeof import('yaml') = createRequire(path.resolve(tools, 'index.js'))('yaml');

const parse: ParseYaml = (text) =>
  yaml.parseAllDocuments(text).map((document) => {
    const [error] = document.errors;
    if (error) throw new LockError(error.message);
    return document.toJS();
  });

function read(): object {
  const project = fs.realpathSync(path.dirname(file));
  const lock = new PnpmLock(fs.readFileSync(file, 'utf8'), parse);
  const record = matchingRecord(lock, project, parse);
  try {
    if (record) {
      return {...installationOf(lock, project, project), record: path.relative(project, record)};
    }
  } catch (error) {
    if (!(error instanceof NotInstalledError)) throw error;
  }
  install(lock, file, scratch, parse);
  return {...installationOf(lock, project, fs.realpathSync(scratch)), record: null};
}

try {
  console.log(JSON.stringify(read()));
} catch (error) {
  console.error(error instanceof LockError ? error.message : error);
  process.exitCode = 1;
}
