/** Where Vite's ways with PostCSS and Tailwind would leave a style unprocessed. */
import type {ResolvedConfig, UserConfig} from 'vite';
import {manifestIn} from '../application/packages.ts';
import {findPostcssConfig, loadPostcssPlugins} from '../application/styles/postcss.ts';
import {inPackage} from '../application/styles/resolve.ts';
import {StyleError, type StyleSource} from '../application/styles/sheet.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import postcss from 'postcss';

const READ_BY_VITE = /^(?:\.postcssrc(?:\.\w+)?|postcss\.config\.[cm]?[jt]s)$/;

/** The Angular CLI also reads postcss.config.json, and runs Tailwind 3 for its own file alone. */
export async function postcssConfigOf(root: string): Promise<UserConfig> {
  const file = findPostcssConfig(root);
  const hasOwn =
    DISK.readDirectory(root).some((name) => READ_BY_VITE.test(name)) ||
    'postcss' in (manifestIn(root) ?? {});
  if (!file || hasOwn) return {};
  const tailwind = inPackage('tailwindcss', root, DISK, []).at(-1);
  const major = tailwind ? parseInt(manifestIn(tailwind)?.version ?? '') : NaN;
  const isRun = file.endsWith('.json') || major <= 3;
  return isRun ? {css: {postcss: {plugins: await loadPostcssPlugins(file)}}} : {};
}

const TAILWIND_RULES = ['apply', 'reference', 'tailwind', 'variant'];

/** Tailwind's plugin for Vite sees only the sheets that are modules. `css` is what came of `source`. */
export function refuseTailwindLeftIn(
  css: string,
  source: StyleSource,
  config: ResolvedConfig,
): void {
  const mayHaveOne = TAILWIND_RULES.some((name) => css.includes(`@${name}`));
  if (!mayHaveOne || !config.plugins.some(({name}) => name.startsWith('@tailwindcss/vite'))) return;
  postcss.parse(css).walkAtRules(({name}) => {
    if (!TAILWIND_RULES.includes(name)) return;
    const {path, text} = source;
    const {line, column} = new SourceText(path, text).positionOf(
      Math.max(0, text.indexOf(`@${name}`)),
    );
    throw new StyleError(
      {path, line: line + 1, column: column + 1},
      `@tailwindcss/vite does not see a component's styles. For @${name} here, use @tailwindcss/postcss in a .postcssrc.json.`,
    );
  });
}
