const GLOBAL = '--global--';

/** The runtime replaces `%NS%` with the application's namespace; `--global--x` opts out, as `--x`. */
export function namespacedVariable(name: string): string {
  return name.startsWith(GLOBAL) ? `--${name.slice(GLOBAL.length)}` : `--%NS%${name.slice(2)}`;
}

const NAME = /--[\w\u0080-\uffff-]+(?<declared>\s*:)?/g;

/**
 * Namespaces each custom property that a style sheet declares, registers or reads with `var()`.
 * Like ngc it does not ask where in the sheet the name stands, so `.a--b:hover` changes too.
 */
export function namespaceVariables(css: string): string {
  return css.replace(NAME, (name: string, declared: string | undefined, offset: number) =>
    declared !== undefined || isReadOrRegistered(css, offset) ? namespacedVariable(name) : name,
  );
}

function isReadOrRegistered(css: string, offset: number): boolean {
  let end = offset;
  while (end > 0 && /\s/.test(css[end - 1])) end--;
  return css.endsWith('var(', end) || (end < offset && css.endsWith('@property', end));
}
