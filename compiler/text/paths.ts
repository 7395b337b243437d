/** Paths as the compiler holds them: absolute, with forward slashes on every platform. */
import path from 'node:path';

const slashed = (native: string): string =>
  path.sep === '/' ? native : native.replaceAll('\\', '/');

export const resolvePath = (...parts: string[]): string => slashed(path.resolve(...parts));
export const relativePath = (from: string, to: string): string => slashed(path.relative(from, to));
export const directoryOf = (file: string): string => path.dirname(file);
export const baseNameOf = (file: string): string => path.basename(file);
export const isDeclarationPath = (file: string): boolean => /\.d\.(?:[^./]+\.)?[cm]?ts$/.test(file);
/** TypeScript or JavaScript, where the rest of a program's files are JSON. */
export const isCodePath = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);
export const isInside = (directory: string, file: string): boolean =>
  file.startsWith(directory.endsWith('/') ? directory : `${directory}/`);
