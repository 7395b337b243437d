/** Runs compiled modules in a Node process of their own. */
import {execFile} from 'node:child_process';
import fs from 'node:fs';
import {pathToFileURL} from 'node:url';
import {directoryOf, resolvePath} from '../compiler/1-foundations/text/paths.ts';

export interface Execution {
  /** What went to standard output. */
  readonly lines: readonly string[];
  /** Why the process did not end well; null if it did. */
  readonly failure: string | null;
}

const SECONDS = 60;
const MAX_OUTPUT = 1 << 28;

/** These are text because the harness is bundled into one program, for the command and for Bazel. */
const LAUNCHER = {
  // With no "type", Node tells ES modules from CommonJS by their syntax.
  'package.json': '{}',
  // Like a bundler, this completes `./other` to `./other.js` or `./other/index.js`.
  '.resolve.mjs': `import fs from 'node:fs';
    export function resolve(specifier, context, next) {
      const isFile = (name) => fs.existsSync(new URL(name, context.parentURL)) && fs.statSync(new URL(name, context.parentURL)).isFile();
      const names = specifier.startsWith('.') ? [specifier, specifier + '.js', specifier + '/index.js'] : [];
      return next(names.find(isFile) ?? specifier, context);
    }`,
  '.main.mjs': `import module from 'node:module';
    import {resolve} from './.resolve.mjs';
    if (module.registerHooks) module.registerHooks({resolve});
    else module.register('./.resolve.mjs', import.meta.url);
    for (const url of process.argv.slice(2)) await import(url);`,
};

/**
 * Writes `files` into a new folder of `parent`, from which packages must be found, and imports the
 * `entries` one after another. The process lasts until nothing is left for it to do.
 */
export async function execute(
  parent: string,
  files: ReadonlyMap<string, {readonly text: string}>,
  entries: readonly string[],
): Promise<Execution> {
  const directory = fs.mkdtempSync(`${parent}/run-`);
  const texts = [...files].map(([name, {text}]) => [name, text]);
  for (const [name, text] of [...Object.entries(LAUNCHER), ...texts]) {
    const path = resolvePath(directory, name);
    fs.mkdirSync(directoryOf(path), {recursive: true});
    fs.writeFileSync(path, text);
  }
  const urls = entries.map((name) => pathToFileURL(resolvePath(directory, name)).href);
  const options = {
    cwd: directory,
    env: {...process.env, FORCE_COLOR: '0'},
    timeout: SECONDS * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: MAX_OUTPUT,
  } as const;
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      ['--no-warnings', '.main.mjs', ...urls],
      options,
      (error, stdout, stderr) => {
        const ending = error?.killed
          ? `It did not end within ${SECONDS} seconds.`
          : `It ended with ${error?.signal ?? `code ${error?.code}`}.`;
        resolve({
          lines: stdout === '' ? [] : stdout.replace(/\r?\n$/, '').split(/\r?\n/),
          failure: error && `${ending}\n${stderr}`.trimEnd(),
        });
      },
    );
    child.stdin?.end();
  });
}
