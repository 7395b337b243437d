/** Compiles components with random templates and hosts with two compilers, and compares them. */
import {compareOutcomes, type Difference} from '../../../compiler/7-programs/verify/compare.ts';
import type {Compiler} from '../../../compiler/7-programs/verify/compiler.ts';
import {tsconfig, type Workspace} from '../../testing/workspace.ts';
import {Random} from './random.ts';
import {generateHost, generateTemplate, MEMBERS} from './templates.ts';

const PARTS = `import {Directive, Pipe} from '@angular/core';
@Pipe({name: 'one'}) export class One { transform(...values: any[]): any {} }
@Pipe({name: 'two'}) export class Two { transform(...values: any[]): any {} }
@Directive({selector: ':not(none)', exportAs: 'every'}) export class Every {}
export function Widget() {}
export function adapted(component: {}): any {}
`;

/** Without a directive in its imports, a component gets the DOM-only instructions. */
function componentOf(random: Random): string {
  const hasDirective = random.chance(0.6);
  const foreign =
    !hasDirective && random.chance(0.4) && random.has.foreignImports ? ['Widget'] : [];
  const exportAs = hasDirective ? ['every'] : [];
  const template = generateTemplate(random, {pipes: ['one', 'two'], exportAs, foreign});
  return `import {Component, NO_ERRORS_SCHEMA} from '@angular/core';
import {adapted, Every, One, Two, Widget} from './parts';
@Component({
  template: ${JSON.stringify(template)},
  host: ${JSON.stringify(generateHost(random))},
  imports: [One, Two${hasDirective ? ', Every' : ''}],
  schemas: [NO_ERRORS_SCHEMA],
  preserveWhitespaces: ${random.chance(0.15)},
  ${foreign.length > 0 ? 'foreignImports: [adapted(Widget)],' : ''}
})
export class Sample { ${MEMBERS} }
`;
}

/** The first seed also decides the options. An error counts as a difference, from either side. */
export async function compareTemplates(
  compilers: readonly [Compiler, Compiler],
  workspace: Workspace,
  firstSeed: number,
  count: number,
): Promise<{differences: Difference[]; fileCount: number}> {
  const random = new Random(-firstSeed - 1);
  const angularOptions = {
    strictTemplates: false,
    typeCheckHostBindings: false,
    legacyOptionalChaining: random.chance(0.4),
    enableI18nLegacyMessageIdFormat: random.chance(0.5),
    i18nUseExternalIds: random.chance(0.5),
    enableTemplateSourceLocations: random.chance(0.2),
  };
  workspace.write({'tsconfig.json': tsconfig({noCheck: true}, angularOptions), 'parts.ts': PARTS});
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    workspace.write({[`seed${seed}.ts`]: componentOf(new Random(seed, workspace.release))});
  }
  const project = workspace.pathOf('tsconfig.json');
  const [expected, actual] = await Promise.all(compilers.map((each) => each.compile({project})));
  const errors = [expected, actual].flatMap(({reports}, side) =>
    reports
      .filter(({severity}) => severity === 'error')
      .map(({code, message, place}) => ({
        path: place?.path ?? null,
        subject: `error ${code}`,
        expected: side === 0 ? message : null,
        actual: side === 1 ? message : null,
      })),
  );
  if (errors.length > 0) return {differences: errors, fileCount: 0};
  const {outputs, fileCount} = compareOutcomes(expected, actual);
  return {differences: [...outputs], fileCount};
}
