/** Plants faults in Trellis's outputs, and asks the comparison of `trellis verify` for each. */
import {compareCode, isCode, readSource} from '../../../compiler/7-programs/verify/compare.ts';
import type {OutputFile} from '../../../compiler/6-driver/types.ts';
import {Random} from '../generate/random.ts';
import {plantFault, withFault} from './faults.ts';

/** A line for each fault that went unreported. Outputs that differ to begin with are left out. */
export function unreportedFaults(
  expected: readonly OutputFile[],
  actual: readonly OutputFile[],
  count: number,
  seed: number,
): string[] {
  const random = new Random(seed);
  const wanted = new Map(expected.map(({path, text}) => [path, text]));
  const differs = ({path, sourcePath}: OutputFile, text: string): boolean =>
    compareCode(path, wanted.get(path) ?? '', text, readSource(sourcePath)).length > 0;
  const files = actual.filter(
    (file) => isCode(file.path) && file.text !== '' && !differs(file, file.text),
  );
  if (files.length === 0) throw new Error('The compilers agree on no output.');
  const missed: string[] = [];
  for (let planted = 0; planted < count;) {
    const file = random.pick(files);
    const fault = plantFault(random, file.path, file.text);
    if (!fault) continue;
    planted++;
    if (differs(file, withFault(file.text, fault))) continue;
    const [before, after] = [file.text.slice(fault.start, fault.end), fault.replacement].map(
      (text) => text.replace(/\s+/g, ' ').slice(0, 120),
    );
    missed.push(`${file.path}: ${fault.kind}\n  was ${before}\n  is  ${after}`);
  }
  return missed;
}
