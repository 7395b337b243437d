/** What HTML's parsing rules say of particular elements, as far as Angular follows them. */

export interface ElementRules {
  /** It has no content and no closing tag. */
  readonly isVoid: boolean;
  /** The opening tags that close it. */
  readonly closedBy: readonly string[];
  /** Its parent's closing tag closes it too. */
  readonly endsWithParent: boolean;
  readonly content: 'markup' | 'raw' | 'escapable';
  /** A line break straight after its opening tag does not count. */
  readonly dropsLineBreak: boolean;
  /** The namespace that it opens. */
  readonly namespace: string;
}

/** The host of a selectorless component whose tag chooses none. */
export const DEFAULT_HOST = 'ng-component';

const ORDINARY: ElementRules = {
  isVoid: false,
  closedBy: [],
  endsWithParent: false,
  content: 'markup',
  dropsLineBreak: false,
  namespace: '',
};

function endsImplicitly(closers: string, endsWithParent = true): Partial<ElementRules> {
  return {closedBy: closers.split(' '), endsWithParent};
}

const GROUPS: readonly (readonly [string, Partial<ElementRules>])[] = [
  [
    'area base br col embed hr img input link meta param source track wbr',
    {isVoid: true, endsWithParent: true},
  ],
  [
    'p',
    endsImplicitly(
      'address article aside blockquote div dl fieldset footer form h1 h2 h3 h4 h5 h6 header ' +
        'hgroup hr main nav ol p pre section table ul',
    ),
  ],
  ['li', endsImplicitly('li')],
  ['dd', endsImplicitly('dd dt')],
  ['dt', endsImplicitly('dd dt', false)],
  ['optgroup', endsImplicitly('optgroup')],
  ['option', endsImplicitly('optgroup option')],
  ['rb rp rt', endsImplicitly('rb rp rt rtc')],
  ['rtc', endsImplicitly('rb rp rtc')],
  ['thead', endsImplicitly('tbody tfoot', false)],
  ['tbody', endsImplicitly('tbody tfoot')],
  ['tfoot', endsImplicitly('tbody')],
  ['tr', endsImplicitly('tr')],
  ['td th', endsImplicitly('td th')],
  ['listing pre', {dropsLineBreak: true}],
  ['script style', {content: 'raw'}],
  ['title', {content: 'escapable'}],
  ['textarea', {content: 'escapable', dropsLineBreak: true}],
  ['svg foreignObject', {namespace: 'svg'}],
  ['math', {namespace: 'math'}],
];

const RULES: ReadonlyMap<string, ElementRules> = new Map(
  GROUPS.flatMap(([names, rules]) =>
    names.split(' ').map((name) => [name, {...ORDINARY, ...rules}] as const),
  ),
);

/** A name in a namespace, such as `:svg:title`, has no special rules. */
export function rulesOf(name: string): ElementRules {
  return RULES.get(name) ?? RULES.get(name.toLowerCase()) ?? ORDINARY;
}

export function hasSpecialRules(name: string): boolean {
  return rulesOf(name) !== ORDINARY;
}
