/** How the `browser` of an `ng_test` is started. */
import path from 'node:path';
import type {Flags} from '../../../../compiler/7-programs/worker/flag-file.ts';

export const VIEWPORT = {width: 1280, height: 720};

export const launchOptions = (flags: Flags): {executablePath: string; args: string[]} => ({
  executablePath: path.resolve(flags.one('browser')),
  args: ['--disable-gpu', '--disable-quic'],
});

/** The `process.env` of a page: the target's `env` alone, or null if it has none. */
export function pageEnvironment(flags: Flags): Record<string, string> | null {
  const names = flags.all('env');
  if (names.length === 0) return null;
  return Object.fromEntries(names.map((name) => [name, process.env[name] ?? '']));
}
