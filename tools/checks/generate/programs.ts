/**
 * Random programs of a few files, and random options to compile them with. Nearly all of them raise
 * none of Angular's errors, but they are not well typed: the options include `noCheck`.
 */
import {ClassWriter, type ClassOptions} from './classes.ts';
import {sharedStatements} from './members.ts';
import {planProgram} from './plan.ts';
import type {Random} from './random.ts';

export interface ProgramSettings extends ClassOptions {
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  readonly angularCompilerOptions: Readonly<Record<string, unknown>>;
}

/** The text of each file, by name. */
export function generateProgram(random: Random, options: ClassOptions): Record<string, string> {
  const plan = planProgram(random);
  const {shared, barrel, files} = plan;
  const resources: Record<string, string> = {};
  shared.statements.push(...sharedStatements(shared));
  for (const planned of random.shuffled(plan.classes)) {
    const text = new ClassWriter(random, plan, planned, resources).write(options);
    planned.file.statements.push(text);
  }
  barrel?.statements.push(...files.map(({name}) => `export * from './${name}';`));
  const sources = [shared, ...files, ...(barrel ? [barrel] : [])];
  return {...resources, ...Object.fromEntries(sources.map(({name, text}) => [`${name}.ts`, text]))};
}

export const MODES = ['full', 'partial', 'experimental-local'] as const;

export function generateSettings(random: Random, mode: (typeof MODES)[number]): ProgramSettings {
  const rarely = (): boolean => random.chance(0.2);
  const [isLocal, isPartial] = [mode === 'experimental-local', mode === 'partial'];
  const supportJitMode = isPartial || !rarely();
  return {
    foreignDecorators: !isLocal,
    compilerOptions: {
      noCheck: true,
      strict: true,
      target: random.pick(['es2022', 'es2022', 'esnext', 'es2020']),
      module: 'preserve',
      useDefineForClassFields: !rarely(),
      experimentalDecorators: true,
      isolatedModules: rarely(),
      emitDecoratorMetadata: rarely(),
      declaration: true,
      skipLibCheck: true,
      types: [],
      rootDir: '.',
      outDir: 'out',
    },
    angularCompilerOptions: {
      compilationMode: mode,
      strictTemplates: false,
      // A standalone directive has no schemas that would allow the properties of a random host.
      typeCheckHostBindings: false,
      supportJitMode,
      supportTestBed: isPartial || !rarely(),
      forbidOrphanComponents: supportJitMode && rarely(),
      preserveWhitespaces: rarely(),
      legacyOptionalChaining: rarely(),
      enableI18nLegacyMessageIdFormat: rarely(),
      enableTemplateSourceLocations: rarely(),
      strictInjectionParameters: rarely(),
      annotateForClosureCompiler: rarely(),
      onlyPublishPublicTypingsForNgModules: rarely(),
      onlyExplicitDeferDependencyImports: rarely(),
      generateDeepReexports: rarely(),
      generateExtraImportsInLocalMode: isLocal && random.chance(0.5),
    },
  };
}
