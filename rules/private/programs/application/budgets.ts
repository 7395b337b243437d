/** The size budgets of angular.json. */
import {BuildError} from '../action.ts';
import type {BrowserBundle} from './browser.ts';

type Sizes = [what: string, bytes: number][];

const UNITS: Readonly<Record<string, number>> = {'': 1, b: 1, kb: 1e3, mb: 1e6, gb: 1e9};
const THRESHOLD = /^(maximum|minimum)?([Ww]arning|[Ee]rror)$/;

/** Warnings go to `log`. Throws if a budget has an error. */
export function checkBudgets(
  budgets: readonly Readonly<Record<string, string>>[],
  bundle: BrowserBundle,
  styleSizes: ReadonlyMap<string, number>,
  log: string[],
): void {
  const errors: string[] = [];
  for (const {type, name, baseline = '0', ...thresholds} of budgets) {
    const sizes =
      type === 'anyComponentStyle' ? [...styleSizes].sort() : sizesOf(type, name, bundle);
    const base = bytesOf(baseline, 0);
    for (const [key, text] of Object.entries(thresholds)) {
      const [, bound, severity] = THRESHOLD.exec(key) ?? [];
      if (!severity) throw new BuildError(`A budget has no "${key}".`);
      const margin = bytesOf(text, base);
      const limits = {maximum: base + margin, minimum: base === 0 ? margin : base - margin};
      for (const [what, bytes] of sizes) {
        const isOver = bound !== 'minimum' && bytes > limits.maximum;
        if (!isOver && (bound === 'maximum' || bytes >= limits.minimum)) continue;
        const limit = isOver
          ? `over its budget of ${shown(limits.maximum)}`
          : `under its minimum of ${shown(limits.minimum)}`;
        const message = `${severity.toLowerCase()}: The size of ${what} is ${shown(bytes)}, ${limit}.`;
        (message.startsWith('error') ? errors : log).push(message);
      }
    }
  }
  if (errors.length > 0) throw new BuildError(errors.join('\n'));
}

function sizesOf(type: string, bundleName: string | undefined, bundle: BrowserBundle): Sizes {
  const {outputs} = bundle.metafile;
  const each = (names: Iterable<string>): Sizes =>
    [...names].map((name) => [name, outputs[name].bytes]);
  const total = (what: string, names: Iterable<string>): Sizes => [
    [what, each(names).reduce((sum, [, bytes]) => sum + bytes, 0)],
  ];
  const code = Object.keys(outputs).filter((name) => /\.(js|css)$/.test(name));
  const scripts = code.filter((name) => name.endsWith('.js'));
  switch (type) {
    case 'initial':
      return total('the initial bundle', initialFilesOf(bundle));
    case 'all':
      return total('all scripts and styles', code);
    case 'allScript':
      return total('all scripts', scripts);
    case 'any':
      return each(code);
    case 'anyScript':
      return each(scripts);
    case 'bundle': {
      const stemOf = (name: string): string | undefined =>
        /(?:trellis\.)?([^/]+?)\.\w+$/.exec(name)?.[1];
      const isNamed = (name: string): boolean =>
        name.replace(/-\w+\.\w+$/, '') === bundleName ||
        stemOf(outputs[name].entryPoint ?? '') === bundleName;
      const named = bundleName === undefined ? [] : code.filter(isNamed);
      if (named.length === 0)
        throw new BuildError(`A budget names the bundle "${bundleName}", and there is none.`);
      return total(`the bundle ${bundleName}`, named);
    }
    default:
      throw new BuildError(
        `A budget's type is initial, bundle, all, allScript, any, anyScript or anyComponentStyle, not "${type}".`,
      );
  }
}

function initialFilesOf({page, metafile}: BrowserBundle): Set<string> {
  const names = new Set([...page.scripts, ...page.styles]);
  for (const name of names) {
    for (const {kind, external, path} of metafile.outputs[name].imports) {
      if (kind === 'import-statement' && !external) names.add(path);
    }
  }
  return names;
}

function bytesOf(text: string, baseline: number): number {
  const [, amount, unit = ''] = /^\s*(\d+(?:\.\d+)?)\s*(%|[kmg]?b)?\s*$/i.exec(text) ?? [];
  if (amount === undefined)
    throw new BuildError(`A budget's size is such as "500kB", "1MB" or "10%", not "${text}".`);
  return Number(amount) * (unit === '%' ? baseline / 100 : UNITS[unit.toLowerCase()]);
}

const shown = (bytes: number): string =>
  bytes < 1000 ? `${bytes} bytes` : `${(bytes / 1000).toFixed(2)} kB`;
