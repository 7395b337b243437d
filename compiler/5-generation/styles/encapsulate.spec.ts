import {readdirSync, readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {dirname, join} from 'node:path';
import {encapsulateStyle as oracle} from '@angular/compiler';
import fc from 'fast-check';
import {DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {DEFAULT_RELEASE, releaseOf} from '../../1-foundations/releases/release.ts';
import * as encapsulation from './encapsulate.ts';
import * as variables from './variables.ts';
import {MAJORS} from '../../../tools/testing/workspace.ts';

const encapsulateStyle = (css) => encapsulation.encapsulateStyle(css, DEFAULT_RELEASE);
const namespaceVariables = (css) => variables.namespaceVariables(css, DEFAULT_RELEASE);

const numRuns = Number(process.env.FUZZ_RUNS ?? 1000);
const seed = Number(process.env.FUZZ_SEED ?? 1);
const one = (...values) => fc.constantFrom(...values);
const sequence = (...parts) =>
  fc
    .tuple(...parts.map((p) => (typeof p === 'string' ? fc.constant(p) : p)))
    .map((all) => all.join(''));
const several = (item, maxLength, separator = one('')) =>
  fc
    .array(fc.tuple(separator, item), {minLength: 1, maxLength})
    .map((pairs) => pairs.flat().slice(1).join(''));

const comma = one(',', ', ', ' , ', ',\n', ',\n  ', ', /* c */ ');
const combinator = one(' ', ' ', '  ', '>', ' > ', ' + ', '~', '\n', '\n  ', '\t', ' /* c */ ');
const plain = one(
  '.a',
  '.b-c',
  '#i',
  '[x]',
  '[x="b+c"]',
  '[y~=z]',
  ':hover',
  '::before',
  '.w\\:x',
  '.\\31 0',
  ':nth-child(2n + 1)',
  ':not(.n)',
);
const flat = sequence(one('', '', 'a', 'div', '*', '&'), several(plain, 2));
const host = fc.oneof(
  one(':host', ':host', ':HOST', ':host()', ':host(a, b)', ':host:hover', ':host.on'),
  sequence(':host(', flat, one(')', ' )')),
  several(sequence(':host-context(', several(flat, 2, comma), ')'), 2),
);
const list = (compound, joint) => several(several(compound, 3, joint), 2, comma);
const call = (compound) =>
  sequence(one(':is(', ':where(', ':not(', 'p:has('), list(compound, combinator), ')');
const compound = fc.oneof(
  one('p', '&'),
  flat,
  host,
  several(call(fc.oneof(flat, one(':host', ':host(.a)'), call(one('p', '.q')))), 2),
);
const selector = list(
  compound,
  fc.oneof(combinator, combinator, one(' ::ng-deep ', '::ng-deep ', ' /deep/ ', ' >>> ')),
);
const name = one('spin', 'fade', 'ease', '"spin"', "'a b'", "'it\\'s'", '"it\'s"', '_x', 'other');
const declaration = fc.oneof(
  one(
    'color: red',
    'content: "{;}"',
    'content: "/* c */"',
    'background: url(data:a;b,c)',
    '/* c\r\n */ top: 0',
    'content: ">>>"',
    '',
  ),
  sequence(
    one(
      'animation:',
      '-webkit-animation : ',
      'animation-name: ',
      '/**/animation: ',
      '--animation: ',
    ),
    several(fc.oneof(name, one('1s', 'var(--x, spin)', '!important')), 3, one(' ', ',', ', ')),
  ),
);
const {sheet} = fc.letrec((tie) => ({
  body: sequence(
    one('{', ' {', '\n{\n'),
    several(declaration, 2, one(';', ';\n')),
    one(';', '; '),
    fc.oneof({maxDepth: 2}, one(''), tie('rule')),
    '}',
  ),
  rule: fc.oneof(
    {withCrossShrink: true},
    sequence(selector, tie('body')),
    sequence(flat, one('', '[t="a, {b:c}"]'), tie('body')),
    sequence(
      one(
        '@media (a: b), c',
        '@layer a',
        '@scope (.a) to (.b)',
        '@font-face',
        '@page :first',
        '@unknown',
      ),
      tie('body'),
    ),
    sequence(
      one('@keyframes ', '@-webkit-keyframes\n'),
      name,
      one('{', ' {'),
      'from {top: 0} 50.5% {top: 1px}}',
    ),
  ),
  sheet: sequence(
    one('', '\n', '@import "a;b";', '/* {\n */'),
    several(tie('rule'), 3, one('', '\n', ' /* c */ ')),
    one('', ' ', '\n/*# sourceMappingURL=data:a;b,c */'),
  ),
}));

describe('style encapsulation', () => {
  it('marks the host and the content', () => {
    expect(encapsulateStyle(':host(.on) a:hover ::ng-deep b {top: 0}')).toBe(
      '.on[_nghost-%COMP%]   a[_ngcontent-%COMP%]:hover     b {top: 0}',
    );
  });

  it("equals ngc's on the styles of Material and the CDK", () => {
    const styles = ['material', 'cdk'].flatMap((name) => {
      const root = dirname(createRequire(import.meta.url).resolve(`@angular/${name}/package.json`));
      const bundles = readdirSync(join(root, 'fesm2022')).filter((file) => file.endsWith('.mjs'));
      return bundles.flatMap((file) => {
        const code = readFileSync(join(root, 'fesm2022', file), 'utf8');
        return [...code.matchAll(/styles: \[(".*")\]/g)].flatMap((match) =>
          JSON.parse(`[${match[1]}]`),
        );
      });
    });
    expect(styles.length).toBeGreaterThan(50);
    for (const css of new Set(styles.map(namespaceVariables))) {
      expect(encapsulateStyle(css)).toBe(oracle(css));
    }
  });

  it("equals ngc's on random sheets", () => {
    const property = fc.property(sheet, (css) => {
      // ngc loses count of the comments in a selector that :host-context repeats.
      fc.pre(!/:host-context[^{]*\/\*/.test(css));
      const [ours, theirs] = [encapsulateStyle(css), oracle(css)];
      if (ours !== theirs) throw new Error(JSON.stringify({css, ours, theirs}, null, 1));
    });
    expect(() => fc.assert(property, {seed, numRuns, includeErrorInReport: true})).not.toThrow();
  });

  for (const folder of MAJORS.slice(0, -1)) {
    const earlier = createRequire(`${folder}/`)('@angular/compiler');
    const release = releaseOf(earlier.VERSION.full);
    it(`equals that of ngc ${release.version} on random sheets`, () => {
      const property = fc.property(sheet, fc.boolean(), (rules, isGrouped) => {
        // These releases take a declaration that stands right in a grouping rule for a selector.
        const plain = rules.replace(/@(media|layer|scope)\b/g, '@unknown');
        const css = isGrouped ? `@keyframes spin{}@media a{${plain}}` : plain;
        // They also lose count of the braces in a string, and of the comments in a list.
        fc.pre(!/:host(-context|\(a, b)[^{]*\/\*|\{b:c\}|"\{;\}"/.test(css));
        const [ours, theirs] = [
          encapsulation.encapsulateStyle(css, release),
          earlier.encapsulateStyle(css),
        ];
        if (ours !== theirs) throw new Error(JSON.stringify({css, ours, theirs}, null, 1));
      });
      const settings = {seed, numRuns: numRuns / 4, includeErrorInReport: true};
      expect(() => fc.assert(property, settings)).not.toThrow();
    });
  }

  it('refuses the polyfill rules that earlier releases expand', () => {
    const css = "polyfill-rule { content: ':host b'; top: 0 }";
    expect(() => encapsulation.encapsulateStyle(css, releaseOf('21.2.0'))).toThrowError(
      /polyfill-rule/,
    );
  });

  it('leaves alone the text that ngc would garble', () => {
    expect(encapsulateStyle('.w-\\[1px\\]{grid-area:host}')).toBe(
      '.w-\\[1px\\][_ngcontent-%COMP%]{grid-area:host}',
    );
  });

  it('survives any text', () => {
    const pieces = one(
      ...'{ } ( ) [ ] " \' \\ , ; : /* */ :host :host-context( :is( :nth-x( >>> @keyframes animation: a'.split(
        ' ',
      ),
      ' ',
    );
    const property = fc.property(
      several(pieces, 30),
      (css) => typeof encapsulateStyle(css) === 'string',
    );
    expect(() => fc.assert(property, {seed, numRuns})).not.toThrow();
  });

  it('refuses sheets beyond the limits', () => {
    for (const css of [
      'a{'.repeat(200_000),
      `${':is('.repeat(1000)}a${')'.repeat(1000)}{}`,
      `${':host-context(.a)'.repeat(40)}{}`,
    ]) {
      expect(() => encapsulateStyle(css)).toThrowError(DiagnosticError);
    }
  });
});

describe('custom properties', () => {
  it('are namespaced where declared, registered or read', () => {
    expect(namespaceVariables('@property --a{} b{--c : var( --d, var(--global--e)); x: --f}')).toBe(
      '@property --%NS%a{} b{--%NS%c : var( --%NS%d, var(--e)); x: --f}',
    );
  });
});
