/** Random tsconfigs, and what a program may contain under each. */
import type {Random} from '../random.ts';

export interface OrdinarySettings {
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  readonly angularCompilerOptions: Readonly<Record<string, unknown>>;
  /** Of those that are not Angular's. ESNext keeps the standard ones, which Node cannot run. */
  readonly decorators: 'legacy' | 'standard' | 'none';
  readonly hasAutoAccessors: boolean;
  readonly target: string;
  /** Whether static fields move out of their class. */
  readonly isBeforeEs2022: boolean;
  readonly isCommonJs: boolean;
  readonly isIsolated: boolean;
  readonly isVerbatim: boolean;
}

export function generateSettings(random: Random): OrdinarySettings {
  const rarely = (): boolean => random.chance(0.15);
  const target = random.chance(0.6)
    ? 'es2022'
    : random.pick([
        'esnext',
        'esnext',
        'es2024',
        'es2021',
        'es2020',
        'es2019',
        'es2017',
        'es2016',
        'es2015',
      ]);
  const module = random.pick([
    'preserve',
    'preserve',
    'preserve',
    'esnext',
    'es2022',
    'es2022',
    'es2020',
    'commonjs',
    'nodenext',
  ]);
  // With no package.json of type "module" above them, files are CommonJS to `nodenext`.
  const isCommonJs = module === 'commonjs' || module === 'nodenext';
  const experimentalDecorators = random.chance(0.65);
  const isVerbatim = !isCommonJs && rarely();
  const isolatedModules = isVerbatim || random.chance(0.4);
  const others = target === 'esnext' ? 'none' : 'standard';
  return {
    decorators: experimentalDecorators ? 'legacy' : others,
    hasAutoAccessors: target !== 'esnext',
    target,
    isBeforeEs2022: target < 'es2022',
    isCommonJs,
    isIsolated: isolatedModules,
    isVerbatim,
    compilerOptions: {
      target,
      module,
      moduleResolution: isCommonJs ? undefined : 'bundler',
      lib: ['esnext', 'dom'],
      esModuleInterop: true,
      experimentalDecorators,
      emitDecoratorMetadata: experimentalDecorators && random.chance(0.4),
      useDefineForClassFields: random.pick([undefined, undefined, true, false, false]),
      isolatedModules,
      verbatimModuleSyntax: isVerbatim,
      preserveConstEnums: rarely() || undefined,
      importHelpers: random.chance(0.4),
      sourceMap: random.chance(0.4),
      removeComments: random.chance(0.05),
      strict: false,
      strictNullChecks: random.chance(0.6),
      skipLibCheck: true,
      types: [],
      rootDir: '.',
      outDir: 'out',
    },
    angularCompilerOptions: {strictTemplates: false, supportTestBed: !rarely()},
  };
}
