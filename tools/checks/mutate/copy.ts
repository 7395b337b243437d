import fs from 'node:fs';
import path from 'node:path';

/**
 * Copies `root` to the same path under `scratch`, with links to every `node_modules` in and above
 * it. Returns the copy's tsconfig, which only checks, and lets an import that is no longer used be.
 */
export function copyProject(tsconfig: string, root: string, scratch: string): string {
  const copyOf = (original: string): string =>
    path.join(scratch, path.relative(path.parse(original).root, original));
  const packages: string[] = [];
  for (let above = root; above !== path.dirname(above);) {
    above = path.dirname(above);
    packages.push(path.join(above, 'node_modules'));
  }
  fs.cpSync(root, copyOf(root), {
    recursive: true,
    // A link to a file would let a mutation through to the original.
    dereference: true,
    filter(source) {
      const name = path.basename(source);
      if (name === 'node_modules') packages.push(source);
      return name !== 'node_modules' && name !== '.git';
    },
  });
  for (const each of packages.filter(fs.existsSync)) fs.symlinkSync(each, copyOf(each), 'junction');

  const project = path.join(path.dirname(copyOf(tsconfig)), 'tsconfig.mutated.json');
  const compilerOptions = {noEmit: true, noUnusedLocals: false, skipLibCheck: true};
  fs.writeFileSync(
    project,
    JSON.stringify({extends: `./${path.basename(tsconfig)}`, compilerOptions}),
  );
  return project;
}
