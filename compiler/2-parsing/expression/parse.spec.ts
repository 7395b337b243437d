import {wholeFile} from '../../1-foundations/text/embedded.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import {DEFAULT_RELEASE} from '../../1-foundations/releases/release.ts';
import {Reporter} from '../report.ts';
import {parseBinding} from './parse.ts';

function errorsOf(text) {
  const reporter = new Reporter(wholeFile(new SourceText('/a.html', text)), DEFAULT_RELEASE);
  parseBinding({text, start: 0}, {start: 0, end: text.length}, reporter);
  return reporter.diagnostics;
}

describe('an expression', () => {
  it('is refused for a regular expression that JavaScript could not hold', () => {
    expect(errorsOf('/a\nb/')[0].message).toContain('a line break in a regular expression');
    expect(errorsOf('`${//}`')[0].message).toContain('an empty regular expression');
    expect(errorsOf('/a\\nb/')).toEqual([]);
  });

  it('has its error on the whole, and a note where parsing stopped', () => {
    const [{location, related}, ...rest] = errorsOf('a + * b');
    expect([location.start, related[0].location.start, rest]).toEqual([0, 4, []]);
  });
});
