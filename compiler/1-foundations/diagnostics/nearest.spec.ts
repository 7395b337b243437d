import {didYouMean} from './nearest.ts';

describe('didYouMean', () => {
  it('offers the closest name, whatever its case', () => {
    expect(didYouMean('matbuton', ['matBadge', 'matButton'])).toBe(" Did you mean 'matButton'?");
  });

  it('takes two swapped letters for one slip', () => {
    expect(didYouMean('jsno', ['json'])).toBe(" Did you mean 'json'?");
  });

  it('offers nothing that is far off', () => {
    expect(didYouMean('date', ['data2x', 'case', 'date'])).toBe('');
  });
});
