import {withDeadline} from './deadline.ts';
import {inputOf, verdictOn} from './fuzz.ts';
import {shrink} from './sentences.ts';
import {TARGETS} from './targets.ts';

describe('fuzzing', () => {
  for (const [name, target] of Object.entries(TARGETS)) {
    it(`finds no crash and no hang in the ${name} parser`, () => {
      const inputs = Array.from({length: 600}, (_, seed) => inputOf(target, seed));
      const verdicts = inputs.map((input) => verdictOn(target, input));
      const faults = verdicts.flatMap(({fault}, seed) => (fault ? [[inputs[seed], fault]] : []));
      expect(faults).toEqual([]);
      expect(verdicts.filter((verdict) => verdict === 'accepted').length).toBeGreaterThan(60);
    });
  }

  it('sees a crash, and shortens its input', () => {
    const target = {run: (text) => !text.includes('{}') || null.x};
    const crashes = (text) => verdictOn(target, text).fault?.includes('TypeError');
    expect(shrink('a b {} c', crashes)).toBe('{}');
  });

  it('breaks off a hang', () => {
    const hang = () => {
      for (;;);
    };
    expect(() => withDeadline(20, hang)).toThrowMatching(({message}) => /timed out/.test(message));
  });
});
