import {compiled} from '../../../tools/testing/compiled-template.ts';

const callsIn = (text, version) =>
  compiled(text, {version})
    .match(/(?<=ɵɵ)(?:element\w*|template|text|controlCreate)\b/g)
    .join(' ');

describe('the instructions for a form control', () => {
  const TEXT = '<p ngModel *a>b</p>';

  it('are absent before 22', () => {
    expect(callsIn(TEXT, '21.2.28')).toBe('elementStart text elementEnd template');
  });

  it('follow the end of the element, and the template around it, until 22.1.8', () => {
    expect(callsIn(TEXT, '22.1.7')).toBe(
      'elementStart text elementEnd controlCreate template controlCreate',
    );
  });

  it('follow the start of the element from then on', () => {
    expect(callsIn(TEXT, '22.1.8')).toBe('elementStart controlCreate text elementEnd template');
  });
});
