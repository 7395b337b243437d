import {formatDifference} from '../../../compiler/7-programs/verify/compare.ts';
import {Ngc} from '../../../compiler/7-programs/verify/ngc.ts';
import {Trellis} from '../../../compiler/7-programs/verify/trellis.ts';
import {Workspace} from '../../testing/workspace.ts';
import {compareBatch} from './batch.ts';
import {generateProgram, MODES} from './programs.ts';
import {Random} from './random.ts';

const SIZE = 8;

describe('random programs', () => {
  let ngc, trellis;
  beforeAll(() => {
    [ngc, trellis] = [new Ngc(), new Trellis()];
  });
  afterAll(() => Promise.all([ngc.close(), trellis.close()]));

  it('follow from their seed', () => {
    const generate = (seed) => generateProgram(new Random(seed), {foreignDecorators: true});
    expect(generate(1)).toEqual(generate(1));
    expect(generate(1)).not.toEqual(generate(2));
  });

  for (const [seed, mode] of MODES.entries()) {
    it(`compile as with ngc in ${mode} mode`, async () => {
      using workspace = new Workspace({});
      const {differences, emitted} = await compareBatch([ngc, trellis], workspace, seed, SIZE);
      expect(differences.map((each) => formatDifference(each, workspace.root))).toEqual([]);
      expect(emitted).toBeGreaterThan(SIZE / 2);
    });
  }

  it('show a compiler that gets one thing wrong', async () => {
    const faulty = {
      async compile(request) {
        const {reports, outputs} = await trellis.compile(request);
        const spoil = (text) => text.replaceAll('ɵɵdirectiveInject', 'ɵɵinject');
        return {reports, outputs: outputs.map((file) => ({...file, text: spoil(file.text)}))};
      },
    };
    using workspace = new Workspace({});
    const {differences} = await compareBatch([trellis, faulty], workspace, 0, SIZE);
    expect(differences.map(({subject}) => subject)).toContain(jasmine.stringMatching(/\.ɵfac$/));
  });
});
