/** The exports of Vitest that vitest-api.ts replaces. */
export const DECLARING = [
  'it',
  'test',
  'beforeAll',
  'afterAll',
  'beforeEach',
  'afterEach',
] as const;
