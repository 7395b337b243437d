import {core, CssSelector, SelectorMatcher} from '@angular/compiler';
import fc from 'fast-check';
import {SelectorIndex, subjectOf} from './match.ts';
import {parseSelector, SelectorError} from './parse.ts';
import {encodeSelector} from './runtime.ts';

const join = (pieces, maxLength) =>
  fc.array(pieces, {minLength: 1, maxLength}).map((parts) => parts.join(''));

describe('directive selectors', () => {
  it('are encoded for the runtime', () => {
    expect(encodeSelector('a[b=C].d:not(e), f')).toEqual([['a', 'b', 'c', 8, 'd', 5, 'e'], ['f']]);
    expect(encodeSelector(null)).toEqual([]);
  });

  it('refuse what the runtime cannot express', () => {
    for (const text of [':not(:not(a))', ':not(a, b)', '[a$]']) {
      expect(() => parseSelector(text)).toThrowError(SelectorError);
    }
  });

  it('are read as ngc reads them, well formed or not', () => {
    const pieces = fc.constantFrom(
      ...'a Bc . # [ ] = " \' , ) :not( * $ \\ > - [x] [x=Y] [x="y"] .K'.split(' '),
      ' ',
    );
    const outcome = (encode, text) => {
      try {
        return encode(text);
      } catch {
        return 'refused';
      }
    };
    const property = fc.property(join(pieces, 12), (text) => {
      expect(outcome(encodeSelector, text))
        .withContext(text)
        .toEqual(outcome(core.parseSelectorToR3Selector, text));
    });
    fc.assert(property, {seed: 1, numRuns: 2000});
  });

  it('match the nodes that ngc matches, in its order', () => {
    const qualifier = fc.constantFrom('.c', '.d', '[x]', '[y]', '[x=v]', '[y=w]', '[x=*]', '#v');
    const tag = fc.constantFrom('', '', 'a', 'b');
    const compound = fc
      .tuple(tag, fc.array(qualifier, {maxLength: 2}))
      .map((p) => p.flat().join(''));
    const negations = fc.array(
      compound.map((text) => `:not(${text})`),
      {maxLength: 1},
    );
    const alternative = fc.tuple(compound, negations).map((parts) => parts.flat().join(''));
    const selectors = fc.array(fc.array(alternative, {minLength: 1, maxLength: 2}).map(String));
    const attributes = fc.array(
      fc.tuple(fc.constantFrom('x', 'y', 'id', 'class'), fc.constantFrom('', 'V', 'w', 'd c', '*')),
    );
    const property = fc.property(selectors, tag, attributes, (texts, tagName, pairs) => {
      const index = new SelectorIndex();
      const oracle = new SelectorMatcher();
      texts.forEach((text, position) => {
        index.add(parseSelector(text), position);
        oracle.addSelectables(CssSelector.parse(text), position);
      });
      const node = new CssSelector();
      node.setElement(tagName || 'p');
      for (const [name, value] of new Map(pairs)) {
        node.addAttribute(name, value);
        if (name === 'class') value.split(' ').forEach((word) => node.addClassName(word));
      }
      const expected = new Set();
      oracle.match(node, (_, position) => expected.add(position));
      expect(index.match(subjectOf(tagName || 'p', new Map(pairs))))
        .withContext(JSON.stringify([texts, tagName, pairs]))
        .toEqual([...expected]);
    });
    fc.assert(property, {seed: 1, numRuns: 2000});
  });
});
