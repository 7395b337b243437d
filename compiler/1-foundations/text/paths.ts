/** Paths as the compiler holds them: absolute, with forward slashes on every platform. */
import path from 'node:path';

const slashed = (native: string): string =>
  path.sep === '/' ? native : native.replaceAll('\\', '/');

/** An absolute POSIX path with no empty, `.` or `..` segment. Node's functions are slow for it. */
const isPlain = (file: string): boolean =>
  path.sep === '/' && file[0] === '/' && !/\/\.{0,2}(?:\/|$)/.test(file);

export function resolvePath(...parts: string[]): string {
  if (parts.length === 2 && parts[0] !== '') {
    const joined = `${parts[0]}/${parts[1].startsWith('./') ? parts[1].slice(2) : parts[1]}`;
    if (isPlain(joined)) return joined;
  }
  return slashed(path.resolve(...parts));
}

export const relativePath = (from: string, to: string): string =>
  to[from.length] === '/' && from !== '' && to.startsWith(from) && isPlain(to)
    ? to.slice(from.length + 1)
    : slashed(path.relative(from, to));
export const directoryOf = (file: string): string => path.dirname(file);
export const baseNameOf = (file: string): string => path.basename(file);
export const isDeclarationPath = (file: string): boolean => /\.d\.(?:[^./]+\.)?[cm]?ts$/.test(file);
export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);
/** TypeScript or JavaScript, where the rest of a program's files are JSON. */
export const isCodePath = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);
export const isInside = (directory: string, file: string): boolean =>
  file.startsWith(directory.endsWith('/') ? directory : `${directory}/`);

/** Where Node looks for `node_modules`: the directory itself, then each one above it. */
export function ancestorsOf(directory: string): string[] {
  const ancestors: string[] = [];
  for (let next = resolvePath(directory); next !== ancestors.at(-1); next = directoryOf(next))
    ancestors.push(next);
  return ancestors;
}
