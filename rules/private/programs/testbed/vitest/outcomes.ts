import path from 'node:path';
import type {TestModule} from 'vitest/node';
import type {SpecOutcome} from '../../test/outcome.ts';

type Errors = readonly {readonly message: string}[] | undefined;

const messagesOf = (errors: Errors): string[] => errors?.map(({message}) => message) ?? [];

/** Vitest counts the specs that a filter leaves out as skipped. With a filter, none is reported. */
export function outcomesOf(modules: readonly TestModule[], filter: string): SpecOutcome[] {
  return modules.flatMap((module) => {
    const groups = [module, ...module.children.allSuites()]
      .filter((group) => group.errors().length > 0)
      .map((group) => ({
        name: group.type === 'suite' ? group.fullName : path.basename(group.moduleId),
        seconds: 0,
        skipped: false,
        failures: messagesOf(group.errors()),
      }));
    const specs = [...module.children.allTests()].map((spec) => {
      const {state, errors} = spec.result();
      return {
        name: spec.fullName,
        seconds: (spec.diagnostic()?.duration ?? 0) / 1000,
        skipped: state === 'skipped',
        // A spec that passed on a retry keeps its errors.
        failures: state === 'failed' ? messagesOf(errors) : [],
      };
    });
    return [...groups, ...specs.filter(({skipped}) => !(filter && skipped))];
  });
}
