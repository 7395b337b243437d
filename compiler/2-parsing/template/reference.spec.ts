import {Random} from '../../../tools/checks/generate/random.ts';
import {TEMPLATE_FRAGMENTS, TEMPLATES} from '../../../tools/checks/fuzz/grammars/templates.ts';
import {compareTemplate, differenceOf} from '../../../tools/checks/fuzz/reference/compare.ts';
import {damage, sentence} from '../../../tools/checks/fuzz/sentences.ts';

function compareMany(count, start, prepare = (_, text) => text, moreOptions = {}) {
  const outcomes = {tree: 0, errors: 0, crash: 0, different: 0};
  const differences = [];
  for (let seed = 0; seed < count; seed++) {
    const random = new Random(seed);
    const text = prepare(random, sentence(random, TEMPLATES, start));
    const {outcome, difference} = compareTemplate(text, {
      preserveWhitespaces: random.chance(0.4),
      normalizeIcuLineEndings: random.chance(0.5),
      legacyMessageIds: true,
      ...moreOptions,
    });
    outcomes[outcome]++;
    if (difference) differences.push([text, difference]);
  }
  return {...outcomes, differences};
}

const damaged = (random, text) => damage(random, text, TEMPLATE_FRAGMENTS);

describe('compared with the reference compiler', () => {
  for (const start of ['template', 'expression']) {
    it(`a generated ${start} has the same tree, spans and message ids`, () => {
      const {tree, differences} = compareMany(1000, start);
      expect(differences).toEqual([]);
      expect(tree).toBeGreaterThan(700);
    });

    it(`a damaged ${start} has its errors in the same places`, () => {
      const {errors, differences} = compareMany(1000, start, damaged);
      expect(differences).toEqual([]);
      expect(errors).toBeGreaterThan(500);
    });
  }

  for (const options of [
    {blocks: false, lets: false},
    {lets: false},
    {idsIgnoreFormatting: true},
  ]) {
    it(`a template has the same tree under ${JSON.stringify(options)}`, () => {
      const {tree, differences} = compareMany(400, 'template', undefined, options);
      expect(differences).toEqual([]);
      expect(tree).toBeGreaterThan(150);
    });
  }

  for (const text of [
    '{{ a[ }} {{ a[] }} <b (c)="a[b =" [d]="(e"></b>',
    '{{a}} <b: c',
    '<p i18n="a|b" i18n="@@c" title="d" title="e" i18n-title>@switch (f) {}</p>',
    '<p i18n>{a, select, b {c} 1 {d} b {e}}</p> {\n f., plural, other {g}}',
    '<pre>\n{{a}}</pre><textarea>\n&lt;{{b}}</textarea>',
    '<a *@b [(c:d)]="e" [attr.onclick]="f" [:g]="h" i18n-onload></a>',
    '<a *@b [(c:d)]="e"></a>',
    '@if (a) {} &nbsp; <b></b>',
    '<?xml a="?>" ?><!doctype html><![CDATA[<a>]]>',
    '&#128;&#x1F600;&ngsp;&NotEqualTilde;',
    '<svg><style> a  {} </style><script>b</script><title><c></c></title></svg>',
  ]) {
    it(`${JSON.stringify(text)} parses alike`, () => {
      for (const preserveWhitespaces of [false, true]) {
        const {outcome, difference} = compareTemplate(text, {
          preserveWhitespaces,
          legacyMessageIds: true,
        });
        expect(difference ?? outcome).toMatch(/^(tree|errors)$/);
      }
    });
  }

  it('a difference is noticed at any depth', () => {
    const compare = (actual) => differenceOf({a: [[['b', 1]]]}, actual, 'root', () => false);
    expect(compare({a: [new Map([['b', 1]])], more: 0})).toBeNull();
    expect(compare({a: [new Map([['b', 2]])]})).toBe('root.a.0.0.1: 2, not 1');
    expect(compare({a: []})).toMatch(/^root\.a: /);
  });
});
