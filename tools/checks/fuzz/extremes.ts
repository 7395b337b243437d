/** Templates that grow in one direction, for the limits and for the growth of time. */
import {LIMITS} from '../../../compiler/1-foundations/text/limits.ts';

type Shape = (size: number) => string;

const nested =
  (open: string, inner: string, close: string): Shape =>
  (size) =>
    open.repeat(size) + inner + close.repeat(size);
const inText =
  (shape: Shape): Shape =>
  (size) =>
    `{{ ${shape(size)} }}`;
const inListener =
  (shape: Shape): Shape =>
  (size) =>
    `<a (click)="${shape(size)}"></a>`;
/** `#` stands for the number of the item. */
const listed =
  (before: string, item: string, after = ''): Shape =>
  (size) =>
    before +
    Array.from({length: size}, (_, index) => item.replaceAll('#', String(index))).join('') +
    after;

/** At a size of `DEEPEST` each is accepted; far beyond it each is refused. */
export const DEEP: Readonly<Record<string, Shape>> = {
  elements: nested('<div>', '{{a}}', '</div>'),
  'structural directives': nested('<div *ngIf="a">', '{{a}}', '</div>'),
  'if blocks': nested('@if (a; as b) {', '{{b}}', '}'),
  'for blocks': nested('@for (b of a; track b) {', '{{b}}', '}'),
  'defer blocks': nested('@defer {', '{{a}}', '}'),
  'elements in a message': (size) => `<p i18n>${nested('<b>', '{{a}}', '</b>')(size)}</p>`,
  'blocks in a message': (size) => `<p i18n>${nested('@if (a) {', '{{a}}', '}')(size)}</p>`,
  'inert elements': (size) => `<p ngNonBindable>${nested('<b>', 'a', '</b>')(size)}</p>`,
  'ICU messages': nested('{a, select, other {x', '{{a}}', '}}'),
  parentheses: inText(nested('(', 'a', ')')),
  arrays: inText(nested('[', 'a', ']')),
  objects: inText(nested('{a: ', 'a', ' }')),
  calls: inText(nested('a(', 'a', ')')),
  'template literals': inText(nested('`${', 'a', '}`')),
  negations: inText(nested('!', 'a', '')),
  conditionals: inText(nested('a ? a : ', 'a', '')),
  'arrow functions': inText(nested('b => ', 'b', '')),
  sums: inText(nested('', 'a', ' + a')),
  powers: inText(nested('', 'a', ' ** a')),
  members: inText(nested('', 'a', '.a')),
  'safe members': inText(nested('', 'a', '?.a')),
  pipes: inText(nested('', 'a', ' | json')),
  assignments: inListener(nested('a = ', 'a', '')),
  'blocks and an expression': (size) =>
    nested('@if (a) {', inText(nested('a(', 'a', ')'))(size), '}')(size),
};
export const DEEPEST = Math.min(LIMITS.templateDepth, LIMITS.expressionDepth) - 2;

/** Valid at any size, unless a limit refuses them. */
export const WIDE: Readonly<Record<string, Shape>> = {
  elements: listed('', '<br>'),
  'bound texts': listed('', '<b>{{a}}</b>'),
  interpolations: listed('', '{{a}}&amp;'),
  attributes: listed('<a', ' b#="c"', '></a>'),
  bindings: listed('<a', ' [attr.b#]="a"', '></a>'),
  listeners: listed('<a', ' (b#)="a()"', '></a>'),
  references: listed('<a', ' ref-b#', '></a>'),
  templates: listed('', '<ng-template />'),
  'let declarations': listed('', '@let b# = a; {{b#}}'),
  'else branches': listed('@if (a) {}', ' @else if (a) {#}'),
  cases: listed('@switch (a) {', '@case (#) {#}', '}'),
  'cases that share a body': listed('@switch (a) {', '@case (#) ', '@default {a}}'),
  'error handlers': listed('@boundary {}', ' @error (when a) {#}'),
  statements: listed('<a (click)="', 'a();', '"></a>'),
  arguments: listed('{{ a(', '#, ', 'a) }}'),
  'array elements': listed('{{ [', 'a, ', '] }}'),
  placeholders: listed('<p i18n>', '<b id="#">{{a + #}}</b>', '</p>'),
  messages: listed('', '<p i18n>#</p>'),
  'ICU cases': listed('{a, plural, ', '=# {#} ', '}'),
  'ICU messages': listed('<p i18n>', '{a + #, select, b {c}} ', '</p>'),
};

/** Unfinished constructs, each of which tempts a parser to search the rest of the text. */
export const BROKEN: Readonly<Record<string, Shape>> = Object.fromEntries(
  [
    '<',
    '<a ',
    '<a: ',
    '</a>',
    '{',
    '{{',
    "{{'",
    '{{&',
    '&a',
    '&#',
    '@if (',
    '@let ',
    '}',
    '<!',
    '<a [',
    '<textarea>&',
  ].map((piece) => [piece, listed('', piece.replace('#', '#x'))]),
);
