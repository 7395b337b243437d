/** The last step of a component's style under Vite, by the Lightning CSS that Vite brings. */
import {createRequire} from 'node:module';
import type {Targets} from 'lightningcss';
import type {ResolvedConfig} from 'vite';

/** From Vite's names for browsers to those of Lightning CSS. */
const BROWSERS: Readonly<Record<string, keyof Targets>> = {
  chrome: 'chrome',
  edge: 'edge',
  firefox: 'firefox',
  ios: 'ios_saf',
  opera: 'opera',
  safari: 'safari',
};

/** Flattens nested rules. A build also adds prefixes for `build.cssTarget`, and minifies. */
export function lowered(css: string, {command, build}: ResolvedConfig): string {
  const {Features, transform}: typeof import('lightningcss') = createRequire(
    createRequire(import.meta.url).resolve('vite'),
  )('lightningcss');
  const isBuild = command === 'build';
  try {
    const {code} = transform({
      filename: 'style.css',
      code: Buffer.from(css),
      minify: isBuild && Boolean(build.cssMinify),
      targets: isBuild ? targetsOf([build.cssTarget || []].flat()) : {},
      include: Features.Nesting | Features.MediaQueries,
      // Scoping relies on the selectors as they are. What stands in for the others needs global rules.
      exclude:
        (Features.Selectors & ~Features.Nesting) | Features.LogicalProperties | Features.LightDark,
    });
    return Buffer.from(code).toString();
  } catch {
    // Browsers skip what they cannot parse, such as `/deep/`, and so does Angular.
    return css;
  }
}

function targetsOf(names: readonly string[]): Targets {
  const targets: Targets = {};
  for (const name of names) {
    const [, browser = '', major, minor = 0] = /^([a-z]+)(\d+)(?:\.(\d+))?/.exec(name) ?? [];
    if (browser in BROWSERS)
      targets[BROWSERS[browser]] = (Number(major) << 16) | (Number(minor) << 8);
  }
  return targets;
}
