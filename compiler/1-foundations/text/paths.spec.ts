import path from 'node:path';
import fc from 'fast-check';
import {relativePath, resolvePath} from './paths.ts';

describe('paths', () => {
  it("are resolved and related as Node's own functions do", () => {
    const anyPath = fc
      .array(fc.constantFrom('/', '/', '/a', '/b', 'a', '.', '..', './', '.a'), {maxLength: 5})
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(anyPath, anyPath, (from, to) => {
        expect(resolvePath(from, to)).toBe(path.resolve(from, to));
        expect(relativePath(from, from + to)).toBe(path.relative(from, from + to));
      }),
      {seed: 1, numRuns: 3000},
    );
  });
});
