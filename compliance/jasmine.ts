/** Declares a tree of case folders as Jasmine specs. */
import type {} from 'jasmine';
import {Trellis} from '../compiler/7-programs/verify/trellis.ts';
import {isCi, Suite, warningsOf, type SuiteOptions} from './suite.ts';

/** Specs are named `folder [mode] description`. */
export function describeCases(options: Omit<SuiteOptions, 'compiler' | 'isCi'>): void {
  const compiler = new Trellis();
  const suite = new Suite({...options, compiler, isCi: isCi()});
  if (suite.folders.length === 0)
    throw new Error(`There is no TEST_CASES.json under ${options.root}.`);
  const tests = suite.tests();
  for (const warning of warningsOf(tests)) process.stderr.write(`${warning}\n`);
  // Each mode has a target whether or not the cases use it, and Jasmine fails a run without specs.
  if (tests.length === 0) xit(`no case has the mode ${options.modes?.join(' or ')}`);
  const names = new Map<string, number>();
  for (const {folder, mode, description, focused, excluded, run} of tests) {
    const name = `${folder} [${mode}] ${description}`;
    const count = (names.get(name) ?? 0) + 1;
    names.set(name, count);
    const declare = excluded ? xit : focused ? fit : it;
    const spec = async (): Promise<void> => {
      const faults = await run();
      if (faults.length > 0) fail(faults.join('\n'));
      else expect().nothing();
    };
    declare(count > 1 ? `${name} (${count})` : name, spec);
  }
  afterAll(async () => {
    suite.close();
    await compiler.close();
  });
}
