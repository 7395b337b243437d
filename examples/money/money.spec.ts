import {format, split} from './money';

describe('money', () => {
  it('gives the odd cents to the first shares', () => {
    expect(split(1001, 3)).toEqual([334, 334, 333]);
  });

  it('shows two decimals', () => {
    expect(format(1050)).toBe('10.50');
  });
});
