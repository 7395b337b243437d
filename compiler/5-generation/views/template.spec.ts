import {compiled} from '../../../tools/testing/compiled-template.ts';

const repeated = (count, piece) => Array.from({length: count}, (_, i) => piece(i)).join('');

function refusalOf(template, settings) {
  try {
    compiled(template, settings);
  } catch ({diagnostic: {code, message, location, related}}) {
    const {file, start, end} = location ?? related[0].location;
    return {code, message, cause: file.text.slice(start, end)};
  }
  return null;
}

describe('a template that no instructions can express', () => {
  const CASES = [
    ['<p class.on="{{a}}"></p>', 'class.on="{{a}}"', /Unexpected interpolation/],
    ['<p animate.enter="{{a}}"></p>', 'animate.enter="{{a}}"', /cannot take an interpolation/],
    ['<p [ngProjectAs]="a"></p>', '[ngProjectAs]="a"', /cannot be bound/],
    ['<p ngProjectAs="a:not(:not(b))"></p>', 'ngProjectAs="a:not(:not(b))"', /selector/],
    ['<ng-content select=":not(:not(b))" />', '<ng-content select=":not(:not(b))" />', /selector/],
    ['<ng-content i18n>a</ng-content>', '<ng-content i18n>', /not an element/],
    ['<p i18n><ng-content><b>a</b></ng-content></p>', '<b>a</b>', /cannot span/],
    ['<p (parent:click)="a()"></p>', '(parent:click)="a()"', /attached to 'parent'/],
    ['{{ $any(a, b) }}', '$any(a, b)', /exactly one argument/],
    ['<p [(a)]="b?.().c"></p>', 'b?.().c', /cannot write/],
    ['<p (a)="b?.c.d = 1"></p>', 'b?.c.d', /cannot be assigned/],
    ['@for (a of b; track a) {<p (c)="$odd = 1"></p>}', '$odd', /cannot be assigned/],
    ['<p aria-label="{{a}}" i18n-aria-label></p>', 'aria-label="{{a}}"', /no text/],
  ];
  for (const [template, cause, message] of CASES) {
    it(`is refused with its cause: ${template}`, () => {
      expect(refusalOf(template, {domOnly: true})).toEqual({
        code: 'TS500',
        message: jasmine.stringMatching(message),
        cause,
      });
    });
  }

  it('is refused before legacy ?. doubles its code without end', () => {
    const template = `{{ ${'a['.repeat(100)}b${']?.c'.repeat(100)} }}`;
    expect(refusalOf(template, {legacyOptionalChaining: true}).code).toBe('TR2601');
    expect(refusalOf(template)).toBeNull();
  });
});

describe('where ngc writes code that throws or fails itself', () => {
  it("does not let an inner arrow function's parameter hide a member after it", () => {
    expect(compiled('{{ f(a => g(b => b) + b) }}')).toContain('ctx.g(b => b) + ctx.b');
  });

  it('holds a call before a legacy ?. inside a nested arrow function', () => {
    const code = compiled('<p (click)="f(() => g()?.a)"></p>', {legacyOptionalChaining: true});
    expect(code).toMatch(/let (tmp_\d_0);\s*return ctx.f\(\(\) => \(\1 = ctx.g\(\)\) == null/);
  });

  it('translates an attribute that has one expression twice', () => {
    expect(compiled('<p title="{{a}} or {{a}}" i18n-title></p>')).toContain(
      'ɵɵi18nExp(ctx.a)(ctx.a)',
    );
  });

  it('keeps the end of a comment in a description as text', () => {
    expect(compiled('<p i18n="a */ b">c</p>')).toContain('@desc a *\\/ b');
  });
});

describe('a large template', () => {
  it('starts a new statement after 256 chained calls', () => {
    const code = compiled(repeated(300, () => '<br>'));
    expect(code.match(/ɵɵelement\(\d+/g)).toEqual(['ɵɵelement(0', 'ɵɵelement(256']);
  });

  it('gives each message after the 250th a function of its own', () => {
    const code = compiled(repeated(252, (i) => `<p i18n>text ${i}</p>`));
    expect(code.match(/function i18n_\d+/g)).toEqual(['function i18n_250', 'function i18n_251']);
    expect(code).toContain('i18n_249, i18n_250(), i18n_251()]');
  });

  it('reaches a variable that is hundreds of views away in one step', () => {
    const inner = `${'@if (a) {'.repeat(400)}{{item}}${'}'.repeat(400)}`;
    expect(compiled(`@for (item of a; track item) {${inner}}`)).toContain(
      'ɵɵnextContext(400).$implicit',
    );
  });
});
