/** Says which compiler does the work, so that no run falls back to ngc unnoticed. */
import fs from 'node:fs';
import manifest from '../../../package.json' with {type: 'json'};

export const VERSION: string = manifest.version;

const LINES = {
  trellis: `Compiling with Trellis ${VERSION}.`,
  jit: "Not compiling with Trellis: 'aot' is off, so Angular compiles at run time.",
};

const SUPPORTED =
  'Trellis compiles for the application, dev-server, unit-test, karma, extract-i18n and library builders of @angular/build 20.3 to 22.';

const said = new Set<keyof typeof LINES>();

/** Once for each process. Standard output may be carrying JSON. */
export function announce(compiler: keyof typeof LINES): void {
  if (!said.has(compiler)) process.stderr.write(`${LINES[compiler]}\n`);
  said.add(compiler);
}

export const hasAnnounced = (): boolean => said.size > 0;

/** Ends the process. A builder would catch an error, and in watch mode go on without a compiler. */
export function refuse(reason: string, remedy?: string): never {
  const lines = [`trellis: ${reason}`, SUPPORTED, ...(remedy ? [remedy] : [])];
  // A progress display may be holding back what is written to `process.stderr`.
  fs.writeSync(process.stderr.fd, `\n${lines.join('\n')}\n`);
  process.exit(1);
}
