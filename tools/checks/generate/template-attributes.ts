/** Random attributes of elements, and random `host` entries. */
import type {Random} from './random.ts';
import type {Expressions} from './template-expressions.ts';

const STATIC = [
  'id="x"',
  'hidden',
  'class="k  l"',
  'class=""',
  'style="color: red; background: url(a;b); fontSize:1px"',
  'href="/p"',
  'src="/s"',
  'srcdoc="<b>"',
  'innerHTML="h"',
  'xlink:href="#l"',
  'ngProjectAs="p[q]"',
  'ngModel',
  'formControlName="n"',
  'animate.enter="in"',
  'animate.leave="out"',
  'select="s"',
];
const PROPERTIES = [
  ...'title id value href src srcdoc innerHTML innerHtml for tabindex class style className'.split(
    ' ',
  ),
  ...'aria-label formField formControl formControlName ngModel action sandbox data'.split(' '),
];
const PREFIXED = [
  ...'role href src style class xlink:href aria-hidden sandbox ngModel attributeName'
    .split(' ')
    .map((name) => `attr.${name}`),
  ...'width width.px fontSize.em --gap --myGap.px --global--x color!important'
    .split(' ')
    .map((name) => `style.${name}`),
];
const UNINTERPOLATED = ['class.on', 'class.isOff', 'class.a!important', '@fade', '@.disabled'];
const ANIMATIONS = ['animate.enter', 'animate.leave'];
const EVENTS = [
  ...'click click keydown.enter my-event window:resize document:click body:scroll'.split(' '),
  '@fade.start',
  '@fade.done',
  ...ANIMATIONS,
];
const TRANSLATABLE = ['title', 'alt', 'aria-label', 'placeholder', 'href'];

export const messageMetadata = (random: Random): string =>
  random.pick(['', '', '="about"', '="why|what: `x`"', `="@@id${random.below(1e6)}"`]);

/** No name comes twice. Not every kind of node can be animated. */
export function randomAttributes(random: Random, code: Expressions, animates: boolean): string[] {
  const attribute = (): string =>
    random.weighted([
      [4, () => random.pick(STATIC)],
      [4, () => `[${random.pick(PROPERTIES)}]="${code.binding()}"`],
      [3, () => `[${random.pick([...PREFIXED, ...UNINTERPOLATED])}]="${code.binding()}"`],
      [2, () => `${random.pick([...PROPERTIES, ...PREFIXED])}="${code.interpolation()}"`],
      [3, () => `(${random.pick(EVENTS)})="${code.handler()}"`],
      [0.7, () => `[(${random.pick(['model', 'ngModel'])})]="${code.target()}"`],
      [0.4, () => `[${random.pick(ANIMATIONS)}]="${code.inCallback().binding()}"`],
      [0.3, () => random.pick(['[title]', '[class.on]=""', '[style.top]', '@slide', '[@slide]'])],
      [1, () => translated(random, code)],
    ]);
  const byName = new Map<string, string>();
  for (const text of random.several(0, random.pick([0, 1, 2, 3, 6]), attribute)) {
    const name = text.split('=')[0].replace(/[[\]]/g, '');
    if (animates || !name.includes('animate.')) byName.set(name, text);
  }
  return [...byName.values()];
}

/** ngc cannot translate an attribute that has one expression twice, or a bare ARIA value. */
function translated(random: Random, code: Expressions): string {
  const name = random.pick(TRANSLATABLE);
  const values = random.several(0, 2, (i) => `{{ ${code.operand(1)} + ${i} }}`);
  const value =
    values.length === 1 && name !== 'aria-label' && random.chance(0.4)
      ? values[0]
      : `Text ${values.join(' and ')}`;
  return `${name}="${value}" i18n-${name}${messageMetadata(random)}`;
}

export function randomHost(random: Random, code: Expressions): Record<string, string> {
  const entry = (): [string, string] =>
    random.weighted<[string, string]>([
      [3, () => [`[${random.pick(PROPERTIES)}]`, code.binding()]],
      [4, () => [`[${random.pick([...PREFIXED, ...UNINTERPOLATED])}]`, code.binding()]],
      [0.3, () => [`[${random.pick(ANIMATIONS)}]`, code.inCallback().binding()]],
      [3, () => [`(${random.pick(EVENTS)})`, code.handler()]],
      [
        3,
        () => {
          const [, name, value = ''] = /^([^=]+)(?:="(.*)")?$/.exec(random.pick(STATIC)) ?? [];
          return [name, value];
        },
      ],
    ]);
  return Object.fromEntries(random.several(0, 7, entry));
}
