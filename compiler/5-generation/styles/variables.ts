import type {Release} from '../../1-foundations/releases/release.ts';

const GLOBAL = '--global--';

/** The runtime replaces `%NS%` with the application's namespace; `--global--x` opts out, as `--x`. */
export function namespacedVariable(name: string, {has}: Release): string {
  if (!has.namespacedCssVariables) return name;
  return name.startsWith(GLOBAL) ? `--${name.slice(GLOBAL.length)}` : `--%NS%${name.slice(2)}`;
}

const NAME = /--[\w\u0080-\uffff-]+(?<declared>\s*:)?/g;

/**
 * Namespaces each custom property that a style sheet declares, registers or reads with `var()`.
 * Like ngc it does not ask where in the sheet the name stands, so `.a--b:hover` changes too.
 */
export function namespaceVariables(css: string, release: Release): string {
  if (!release.has.namespacedCssVariables) return css;
  return css.replace(NAME, (name: string, declared: string | undefined, offset: number) =>
    declared !== undefined || isReadOrRegistered(css, offset, release)
      ? namespacedVariable(name, release)
      : name,
  );
}

function isReadOrRegistered(css: string, offset: number, {has}: Release): boolean {
  let end = offset;
  while (end > 0 && /\s/.test(css[end - 1])) end--;
  if (css.endsWith('var(', end)) return true;
  return has.namespacedRegisteredProperties && end < offset && css.endsWith('@property', end);
}
