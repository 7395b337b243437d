import fc from 'fast-check';
import {SaxesParser} from 'saxes';
import {formatJUnit} from './junit.ts';

describe('a JUnit report', () => {
  it('is well-formed XML whatever the specs are called or print', () => {
    const text = fc.string({
      unit: fc.constantFrom('a', '<', '&', '"', ']]>', '\0', '\x1b', '\ud800', '😀'),
    });
    fc.assert(
      fc.property(text, text, (name, failure) => {
        const tags = [];
        const parser = new SaxesParser();
        parser.on('opentag', (tag) => tags.push(tag.name));
        parser
          .write(formatJUnit(name, [{name, seconds: 0, skipped: false, failures: [failure]}]))
          .close();
        expect(tags).toEqual(['testsuites', 'testsuite', 'testcase', 'failure']);
      }),
      {seed: 1},
    );
  });
});
