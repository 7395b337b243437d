import {words, type Grammar} from '../sentences.ts';

// prettier-ignore
export const STYLES: Grammar = {
  simple: words('a .b #c * [d] [e="f,}"] .g\\:h .\\31 :hover ::before & :host ::ng-deep /deep/ >>> é'),
  compound: [
    '«simple»', '«simple»«simple»', ':host(«selectors»)', ':host-context(«selectors»)«compound»',
    '«simple»:not(«selectors»)', ':is(«selectors»)', ':where(«selectors»)', ':has(> «compound»)', ':nth-child(2n + 1)',
  ],
  selector: ['«compound»', '«compound» «selector»', '«compound»>«selector»', '«compound» ~ /* c */ «selector»'],
  selectors: ['«selector»', '«selector»,\n«selectors»'],
  value: ['red', '"}"', "'\\''", 'url(a;b)', 'var(--x, «value»)', 'spin 1s, «value»', '"spin"', '«value» !important'],
  property: words('color animation animation-name --x --global--y content'),
  body: ['', '«property»: «value»', '«property»:«value»; «body»', '«rule» «body»'],
  rule: [
    'a {}', '«selectors» {«body»}', '«selectors»{«body»}', '@media (min-width: 1px) {«sheet»}', '@layer a, b;',
    '@keyframes spin {from {«body»} 50% {}}', '@-webkit-keyframes "spin" {}', '@font-face {«body»}',
    '@scope («selectors») {«sheet»}', '@import url("a.css");', '/* a { */', '/*# sourceMappingURL=a */',
  ],
  sheet: ['«rule»', '«rule»\r\n«sheet»'],
};

export const STYLE_FRAGMENTS: readonly string[] = [
  ...'{}()[]"\'\\,;:@%&\n\0',
  ...words('/* */ url( :host :host( :host-context( ::ng-deep %COMP% -- \ud800'),
];
