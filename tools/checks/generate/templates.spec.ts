import {formatDifference} from '../../../compiler/7-programs/verify/compare.ts';
import {Ngc} from '../../../compiler/7-programs/verify/ngc.ts';
import {Trellis} from '../../../compiler/7-programs/verify/trellis.ts';
import {Workspace} from '../../testing/workspace.ts';
import {Random} from './random.ts';
import {compareTemplates} from './template-batch.ts';
import {generateTemplate} from './templates.ts';

const COUNT = 40;

describe('random templates and hosts', () => {
  let compilers;
  beforeAll(() => (compilers = [new Ngc(), new Trellis()]));
  afterAll(() => Promise.all(compilers.map((compiler) => compiler.close())));

  it('are the same for the same seed, and differ between seeds', () => {
    const [a, b, c] = [1, 1, 2].map((seed) => generateTemplate(new Random(seed), {pipes: ['p']}));
    expect(a).toBe(b);
    expect(a).not.toBe(c);
  });

  // Between them, these seeds turn each option on and off.
  for (const seed of [0, 50]) {
    it(`compile as they do with ngc, from seed ${seed}`, async () => {
      using workspace = new Workspace({});
      const {differences, fileCount} = await compareTemplates(compilers, workspace, seed, COUNT);
      expect(differences.map((each) => formatDifference(each, workspace.root))).toEqual([]);
      expect(fileCount).toBe(COUNT + 1);
    });
  }
});
