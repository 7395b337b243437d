/** A script that a thread starts from: beside this file in the sources, and among the built chunks. */
export function scriptBeside(name: 'compiler-thread' | 'linker-thread'): URL {
  const extension = import.meta.url.endsWith('.ts') ? 'ts' : 'js';
  return new URL(`./${name}.${extension}`, import.meta.url);
}
