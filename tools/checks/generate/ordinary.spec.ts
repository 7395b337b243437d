import {Ngc} from '../../../compiler/7-programs/verify/ngc.ts';
import {Trellis} from '../../../compiler/7-programs/verify/trellis.ts';
import {Workspace} from '../../testing/workspace.ts';
import {compareBehaviour} from './ordinary/batch.ts';

const SIZE = 25;

describe('random programs of ordinary TypeScript', () => {
  let ngc, trellis;
  beforeAll(() => {
    [ngc, trellis] = [new Ngc(), new Trellis()];
  });
  afterAll(() => Promise.all([ngc.close(), trellis.close()]));

  const SEEDS = {15: {target: 'es2022', useDefineForClassFields: false}, 16: {module: 'commonjs'}};
  for (const [seed, options] of Object.entries(SEEDS)) {
    it(`behave as with ngc under ${JSON.stringify(options)}`, async () => {
      using workspace = new Workspace({});
      const result = await compareBehaviour([ngc, trellis], workspace, Number(seed), SIZE);
      expect(result.settings.compilerOptions).toEqual(jasmine.objectContaining(options));
      expect(result.differences).toEqual([]);
      expect(result.programs - result.thrown - result.broken.length).toBeGreaterThan(SIZE * 0.8);
    });
  }

  it('show a compiler that writes an inherited constructor in another way', async () => {
    const faulty = {
      async compile(request) {
        const {reports, outputs} = await trellis.compile(request);
        const spoil = (text) => text.replaceAll('super(...arguments)', 'super(...[...arguments])');
        return {reports, outputs: outputs.map((file) => ({...file, text: spoil(file.text)}))};
      },
    };
    using workspace = new Workspace({});
    const {differences} = await compareBehaviour([trellis, faulty], workspace, 15, SIZE);
    expect(differences).toContain(jasmine.stringContaining('delegates'));
  });
});
