/** The runtime's instructions that views call, by their names without `ɵɵ`. */
import * as js from '../../1-foundations/javascript/build.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);
const crossed = (heads: string, tails: readonly string[]): string[] =>
  words(heads).flatMap((head) => tails.map((tail) => head + tail));

/** The most values that a numbered instruction such as `ɵɵinterpolate8` takes. */
const MOST_VALUES = 8;

/** Instructions by the number of values that they take. The last takes any number, in an array. */
const family = (name: string, first: string): string[] =>
  crossed(name, [first, ...words('1 2 3 4 5 6 7 8 V')]);

/** The first of these two families takes one value and no text. */
export const INTERPOLATE = family('interpolate', '');
export const TEXT_INTERPOLATE = family('textInterpolate', '');
export const PURE_FUNCTION = family('pureFunction', '0');

/** Instructions that return themselves, so that `a(1); a(2);` can be `a(1)(2);`. */
export const CHAINABLE: ReadonlySet<string> = new Set([
  ...crossed('element elementContainer domElement domElementContainer', ['', 'Start', 'End']),
  ...crossed('animateEnter animateLeave', ['', 'Listener']),
  ...crossed('syntheticHost twoWay dom', ['Listener', 'Property']),
  ...words(`
    ariaProperty attribute classProp conditionalBranchCreate declareLet domTemplate i18nExp
    listener property styleProp template`),
]);

export const INSTRUCTION_NAMES: readonly string[] = [
  ...CHAINABLE,
  ...INTERPOLATE,
  ...TEXT_INTERPOLATE,
  ...PURE_FUNCTION,
  ...crossed('pipeBind', words('1 2 3 4 V')),
  ...crossed(
    'defer deferPrefetch deferHydrate',
    words('OnIdle OnImmediate OnTimer OnHover OnInteraction OnViewport When'),
  ),
  ...crossed('sanitize', words('Html Style Script Url ResourceUrl UrlOrResourceUrl')),
  ...crossed('namespace', words('HTML SVG MathML')),
  ...crossed('resolve', words('Window Document Body')),
  ...crossed('i18n', ['', ...words('Start End Apply Attributes Postprocess')]),
  ...crossed('repeater', ['', ...words('Create TrackByIndex TrackByIdentity')]),
  ...words(`
    advance arrowFunction attachSourceLocations boundaryCreate boundaryUpdate classMap
    componentInstance conditional conditionalCreate control controlCreate defer
    deferEnableTimerScheduling deferHydrateNever disableBindings enableBindings
    enableIncrementalHydrationRuntime foreignComponent foreignContent foreignContentFn getBoundary
    getCurrentView invalid nextContext pipe projection projectionDef readContextLet reference
    resetView restoreView storeLet styleMap templateRefExtractor text trustConstantHtml
    trustConstantResourceUrl twoWayBindingSet validateAttribute`),
];

/** Instructions that only earlier releases have. */
const RETIRED = ['validateIframeAttribute'];

const REFERENCES = new Map(
  [...INSTRUCTION_NAMES, ...RETIRED].map((name) => [name, js.core(`ɵɵ${name}`)]),
);

export function instruction(name: string): js.Expression {
  const reference = REFERENCES.get(name);
  if (!reference) throw new Error(`The runtime has no instruction '${name}'.`);
  return reference;
}

export const invoke = (name: string, args: readonly js.Expression[] = []): js.Expression =>
  js.call(instruction(name), args);

/** The member of a family that takes `count` values, and what it wants for `args`. */
export function sized(
  members: readonly string[],
  count: number,
  args: js.Expression[],
): {instruction: string; args: js.Expression[]} {
  const last = args.at(-1);
  if (args.length > 1 && last?.kind === 'literal' && last.value === '') args.pop();
  if (count > MOST_VALUES) return {instruction: members[MOST_VALUES + 1], args: [js.array(args)]};
  return {instruction: members[count], args};
}

/** `a{{b}}` is `ɵɵinterpolate1("a", b)`, and `{{b}}` alone is `ɵɵinterpolate(b)`. */
export function interpolating(
  members: readonly string[],
  texts: readonly string[],
  values: js.Expression[],
): {instruction: string; args: js.Expression[]} {
  if (isLoneValue(texts)) return {instruction: members[0], args: values};
  const args = [js.literal(texts[0])];
  for (let i = 0; i < values.length; i++) args.push(values[i], js.literal(texts[i + 1]));
  return sized(members, values.length, args);
}

export function isLoneValue(texts: readonly string[]): boolean {
  return texts.length === 2 && texts[0] === '' && texts[1] === '';
}

/** Drops the nulls at the end, which the runtime's defaults stand for. */
export function trimmed(args: js.Expression[]): js.Expression[] {
  while (args[args.length - 1] === js.NULL) args.pop();
  return args;
}

export const orNull = (value: string | number | null): js.Expression =>
  value === null ? js.NULL : js.literal(value);

export const identifierOf = (text: string): string => text.replace(/\W/g, '_');
