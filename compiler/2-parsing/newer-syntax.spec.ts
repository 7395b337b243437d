import {releaseOf} from '../1-foundations/releases/release.ts';
import {wholeFile} from '../1-foundations/text/embedded.ts';
import {SourceText} from '../1-foundations/text/source.ts';
import {parseTemplate} from './template/parse.ts';

const messagesOf = (text, version) =>
  parseTemplate(wholeFile(new SourceText('/a.html', text)), {
    release: releaseOf(version),
  }).diagnostics.map(({message}) => message);

describe('syntax that a release lacks', () => {
  for (const [text, since] of [
    ['{{ /a/.test(b) }}', '21.0'],
    ['@defer (on viewport({trigger: a})) {}', '21.0'],
    ['{{ f(...a) }}', '21.1'],
    ['<a [b]="{...c}"></a>', '21.1'],
    ['@switch (a) { @case (1) @case (2) {} }', '21.1'],
    ['<a *b="c => d"></a>', '21.2'],
    ['{{ a instanceof b }}', '21.2'],
    ['@switch (a) { @default never; }', '21.2'],
    ['@switch (a) { @default never(a); }', '22.0'],
    ['@defer (on idle(5ms)) {}', '22.0'],
    ['<a /* b */ c></a>', '22.0'],
    ['@content (a) {}', '22.1'],
    ['@boundary {} @error {}', '22.2'],
    ['@defer (name a) {}', '22.2'],
    ['<a (b)="c++"></a>', '22.3'],
  ]) {
    it(`names ${since} for ${text}`, () => {
      expect(messagesOf(text, '20.3.36')).toEqual([
        jasmine.stringContaining(`needs Angular ${since} or later, and @angular/core 20.3.36`),
      ]);
      expect(messagesOf(text, `${since}.0`)).toEqual([]);
    });
  }

  it('is text, or other syntax, where that release reads it so', () => {
    const text = 'me@boundary.example, @content {n, plural, other {a}} {{ a--b }}';
    expect(messagesOf(text, '21.2.0')).toEqual([]);
  });
});
