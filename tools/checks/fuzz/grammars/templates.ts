/** The grammar of templates and their expressions, odd corners included. */
import {words, type Grammar} from '../sentences.ts';

// prettier-ignore
const EXPRESSIONS: Grammar = {
  name: words('a b item $x _y value2 of $event'),
  member: words('a length b if let null in'),
  literal: [
    ...words("1 0.5 .5 1e3 1_000 true false null undefined this '' 'x' '\\n\\'' '\\u00e9' '}}' '//'"),
    "'a  b'", "'a\r\nb'", '`t`', '/a[/]b/', '/x/gi', "'&lt;'",
  ],
  operator: [
    ...words('+ - * / % ** == != === !== < > <= >= && || ?? in instanceof'), '&amp;&amp;', '&lt;',
  ],
  assigns: words('= = = += -= *= /= %= **= &&= ||= ??='),
  gap: ['', '', '', ' ', ' ', '  ', '\n', '\r\n ', '\t'],
  access: [
    '«name»', '«name»', '«access».«member»', '«access»?.«member»', '«access»[«value»]', '«access»?.[«value»]',
    '«access»(«arguments»)', '«access»?.(«arguments»)', '«access»!', '$any(«access»)', 'this.«member»',
    '(«value»)', '«access»`a${«value»}`',
  ],
  target: ['«name»', '«name».«member»', '«name»[«value»]', 'this.«name»', '«name»(«arguments»).«member»'],
  arguments: ['', '«value»', '«value», «value»', '...«access», «value»'],
  property: ['«name»', '«member»: «value»', "'a-b': «value»", '...«access»'],
  value: [
    '«name»', '«literal»', '«literal»', '«access»', '«access»', '«access»',
    '«value» «operator» «value»', '«access»«gap»«operator» «access»', '!«value»', '- «access»', '+«access»',
    'typeof «value»', 'void «access»', '«value» ? «value» : «value»', '[«arguments»]', '[«value»,]',
    '({«property», «property»})', '{«property» }', '`a  ${«value»}\\`b${«value»}`', '(«piped»)',
    '(«name» => («action»))', '((a, b) => «access»)', '(() => 1)',
  ],
  piped: ['«value»', '«value»', '«value»', '«piped» | «member»', '«piped»«gap»|«name»:«value» : «access»'],
  action: ['«access»', '«value»', '«target» «assigns» «value»', '«target»++', '--«target»'],
  actions: ['«action»', '«action»', '«action»;«gap»«action»', '«action»;', '«action» // it`s done'],
  binding: ['«piped»', '«gap»«piped»«gap»', '«piped» // note'],
};

// prettier-ignore
const MARKUP: Grammar = {
  prose: [
    'x', 'Hello', ' ', ' ', '\n  ', '\r\n', 'a  b', ' a\tb\n', '&amp;', '&nbsp;', '&ngsp;', '&#x41;', '&#10;',
    'a & b', '1 < 2', 'a@b', 'é😀', '\u2003\u2003', "it's",
  ],
  interpolation: ['{{«piped»}}', '{{ «binding» }}', "{{ a // i18n(ph='who') }}"],
  text: ['«prose»', '«prose»«text»', '«interpolation»', '«prose»«interpolation»«text»'],
  tag: words('div span p li b a my-cmp h1 td pre ng-container ng-template ng-content template svg'),
  key: [
    ...words('a title b.c attr.role attr.xlink:href attr.a.b class.on class.w-1/2 style.width.px style.color'),
    ...words('style.--x class style @fade animate-x animate.enter innerHTML'),
  ],
  event: words('click keyup.enter window:resize @fade.done @fade.START animate.leave'),
  clause: [
    'let «name»', 'let «name» = «member»', '«name» «value»', '«member»: «piped»', '«name» as «name»',
    'else «name»', '«name»: «access» as «name»', 'let a-b',
  ],
  microsyntax: [
    '«piped»', '', '«piped» as «name»', 'let «name» of «piped»', '«microsyntax»; «clause»',
    '«microsyntax», «clause»',
  ],
  label: ['', '', '="note"', '="mean|note@@id"', '="@@id"', '=" a|b "'],
  attribute: [
    'id="x"', 'hidden', 'a=b', "title='«prose»'", 'title="«text»"', 'class="a {{b}}"', 'xlink:href="«text»"',
    '[«key»]="«binding»"', '[«key»]="«binding»"', '[«key»]', 'bind-a="«piped»"', '(«event»)="«actions»"',
    'on-tap="«actions»"', '[(model)]="«target»"', 'bindon-a="«access»"', '#«name»', '#r="ngModel"', 'ref-z',
    '*ngIf="«microsyntax»"', '*dir', '@fade', 'animate.enter="x"', 'ngNonBindable', 'ngPreserveWhitespaces',
    'i18n«label»', 'i18n«label»', 'title="«text»" i18n-title«label»', 'select="a"', 'ngProjectAs="b"',
    '/* note */', '// note\n', 'style.width.px="{{«value»}}"',
  ],
  attributes: ['', '', ' «attribute»', ' «attribute»«gap»', ' «attribute»\n  «attribute»«attributes»'],
  element: [
    '<br>', '<div«attributes»>«nodes»</div>', '<div«attributes»>«nodes»</div>', '<p i18n«label»>«nodes»</p>',
    '<b«attributes»>«nodes»</b>', '<my-cmp«attributes» />', '<input«attributes»>', '<«tag»«attributes»>«nodes»',
    '<ng-container«attributes»>«nodes»</ng-container>', '<ng-content«attributes»>«nodes»</ng-content>',
    '<ng-template let-a let-b="c"«attributes»>«nodes»</ng-template>', '<pre«attributes»>\n«nodes»</pre>',
    '<ul><li>«nodes»<li«attributes»>«nodes»</ul>', '<textarea«attributes»>«gap»«text»</textarea>',
    '<svg«attributes»><g«attributes»/><title>«text»</title><foreignObject>«nodes»</foreignObject></svg>',
    '<svg:rect«attributes»>«nodes»</svg:rect>', '<math><mi>«text»</mi></math>', '<style> a  {«prose»} </style>',
    '<script>a < b</script>', '<link rel="stylesheet" href="a.css">', '<link rel="stylesheet" href="//a/b">',
  ],
  inCase: ['«prose»', '«text»', '<b«attributes»>«text»</b>', '«text»<br>«inCase»', '«icu»', ''],
  case: ['other {«inCase»}', '=0 {«inCase»}«gap»«case»', '1 {«inCase»} «case»'],
  icu: ['{«name», plural, «case»}', '{«gap»«name».a,«gap»select,«gap»«case»«gap»}'],
  time: words('100 20ms 1.5s'),
  event2: [
    'idle', 'idle(«time»)', 'immediate', 'timer(«time»)', 'hover', 'hover(«name»)', 'interaction( r )', 'viewport',
    'viewport(r)', "viewport({trigger: r, rootMargin: '1px'})", 'viewport({threshold: [0, «literal»]})',
  ],
  phase: ['', '', 'prefetch ', 'hydrate '],
  trigger: [
    '«phase»on «event2»', '«phase»on «event2», «event2»', '«phase»when «piped»', 'hydrate never', 'name «name»',
  ],
  between: ['', ' ', '\n', ' <!-- c --> '],
  afterIf: ['', '«between»@else {«nodes»}', '«between»@else if («piped»; as b) {«nodes»}«afterIf»'],
  afterDefer: [
    '', '«between»@placeholder (minimum «time») {«nodes»}«afterDefer»', '«between»@error {«nodes»}',
    '«between»@loading (after «time»; minimum «time») {«nodes»}«afterDefer»',
  ],
  cases: [
    '', '@default {«nodes»}', '@default never;', '@default never(«name»);', '@case («value») {«nodes»}«between»«cases»',
    '@case («value») @case (2) {«nodes»}«cases»',
  ],
  block: [
    '@if («name») {}', '@if («binding») {«nodes»}«afterIf»', '@if («piped»; as «name») {«nodes»}«afterIf»',
    '@for («name» of «piped»; track «value») {«nodes»}', '@for ((a of b);track a;) {«nodes»}«between»@empty {«nodes»}',
    '@for (x of «access»;«gap»let i = $index, «name»=$odd; track $index) {«nodes»}',
    '@switch («piped») {«between»«cases»}', '@defer {«nodes»}«afterDefer»',
    '@defer («trigger»; «trigger») {«nodes»}«afterDefer»', '@defer («trigger») {}',
    '@boundary {«nodes»} @error (let e, r = $reset; when «value») {«nodes»}«between»@error {«nodes»}',
    '@content (row; let a, «name») {«nodes»}', '@let «name» = «piped»;',
  ],
  node: [
    '«prose»', '«text»', '«text»', '«element»', '«element»', '«element»', '«element»', '«block»', '«block»', '«icu»',
    '<!-- «prose» -->', '<![CDATA[«prose»]]>«element»',
  ],
  nodes: ['«node»', '', '«node»«node»', '«gap»«node»«gap»«nodes»'],
  template: ['«nodes»', '«element»«nodes»', '«block»«nodes»'],
  expression: ['<a [b]="«binding»">', '<a (b)="«actions»">', '<a [(b)]="«access»">', '<a *b="«microsyntax»">', '{{«binding»}}'],
};

export const TEMPLATES: Grammar = {...EXPRESSIONS, ...MARKUP};

/** What damage puts into a template. */
export const TEMPLATE_FRAGMENTS: readonly string[] = [
  ...'<>/=&;#@*{}()[]"\'`\\|:,.?!-$ \n1a',
  ...words(
    '{{ }} </ /> <!-- --> <? ?> <! // ${ => &# &x; </div> <p> @if @let @else @case i18n i18n- let- attr. on',
  ),
];
