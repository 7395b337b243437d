/** What TypeScript 5 and 6 accept and 7 has removed. */
import {ScriptTarget} from 'typescript/async';
import {ModuleKind, ModuleResolutionKind} from 'typescript/sync';
import {CONFIG} from '../diagnostics/catalogue/config.ts';
import {diagnose, type Diagnostic} from '../diagnostics/diagnostic.ts';
import {resolvePath} from '../text/paths.ts';
import type {Location} from '../text/source.ts';
import {ES5, type ParsedOptions} from './defaults.ts';
import type {OwnTypeScript} from './own.ts';

interface Removal {
  readonly name: keyof ParsedOptions;
  /** The value that was removed, as a tsconfig writes it. Absent where the whole option was. */
  readonly value?: string;
  isUsed(options: ParsedOptions): boolean;
  /** Options that 7 accepts. They mean the same, unless `refusal` says otherwise. */
  replace(options: ParsedOptions): ParsedOptions;
  /** What to change, where 7 cannot do what the options ask. */
  refusal?(options: ParsedOptions): string | undefined;
}

const without =
  (name: keyof ParsedOptions) =>
  (options: ParsedOptions): ParsedOptions => ({...options, [name]: undefined});

const switchedOff = (name: keyof ParsedOptions): Removal => ({
  name,
  value: 'false',
  isUsed: (options) => options[name] === false,
  replace: without(name),
});

const moduleFormat = (value: string, kind: ModuleKind): Removal => ({
  name: 'module',
  value,
  isUsed: ({module}) => module === kind,
  replace: (options) => ({...options, module: ModuleKind.Preserve, moduleResolution: undefined}),
  refusal: () => 'Write "module": "preserve", and let a bundler produce that format.',
});

const REMOVALS: readonly Removal[] = [
  {
    name: 'target',
    value: 'es5',
    isUsed: ({target}) => target === ES5,
    replace: (options) => ({...options, target: ScriptTarget.ES2022, esModuleInterop: true}),
    refusal: () => 'Write "target": "es2022", which is what the Angular CLI builds with.',
  },
  moduleFormat('amd', ModuleKind.AMD),
  moduleFormat('umd', ModuleKind.UMD),
  moduleFormat('system', ModuleKind.System),
  {
    name: 'outFile',
    isUsed: ({outFile}) => outFile !== undefined,
    replace: without('outFile'),
    refusal: () => 'Write "outDir" in its place, and let a bundler join the files.',
  },
  {
    name: 'moduleResolution',
    value: 'classic',
    isUsed: ({moduleResolution}) => moduleResolution === ModuleResolutionKind.Classic,
    replace: without('moduleResolution'),
    refusal: () => 'Write "moduleResolution": "bundler".',
  },
  {
    name: 'moduleResolution',
    value: 'node10',
    isUsed: ({moduleResolution}) => moduleResolution === ModuleResolutionKind.Node10,
    replace: (options) => ({
      resolveJsonModule: false,
      ...options,
      moduleResolution: ModuleResolutionKind.Bundler,
      resolvePackageJsonExports: false,
      resolvePackageJsonImports: false,
    }),
  },
  {name: 'baseUrl', isUsed: ({baseUrl}) => baseUrl !== undefined, replace: baseUrlAsPaths},
  {
    // It only matters to ES5.
    name: 'downlevelIteration',
    isUsed: ({downlevelIteration}) => downlevelIteration !== undefined,
    replace: without('downlevelIteration'),
  },
  {
    ...switchedOff('esModuleInterop'),
    // An ES module's imports are written as they stand, whatever this says.
    refusal: ({module, noEmit}) =>
      module === ModuleKind.CommonJS && !noEmit
        ? 'Write "esModuleInterop": true, or choose a "module" other than "commonjs".'
        : undefined,
  },
  switchedOff('allowSyntheticDefaultImports'),
  switchedOff('alwaysStrict'),
];

function baseUrlAsPaths({baseUrl = '', ...rest}: ParsedOptions): ParsedOptions {
  const patterns = Object.entries({'*': ['*'], ...rest.paths});
  const paths = patterns.map(([pattern, targets]) => [
    pattern,
    targets.map((target) => resolvePath(baseUrl, target)),
  ]);
  return {...rest, paths: Object.fromEntries(paths), pathsBasePath: baseUrl};
}

/**
 * Says in today's options what has an equal, and reports the rest. `locate` finds the line that
 * sets an option, and gives null for one that is left to its default.
 */
export function replaceDeprecated(
  written: ParsedOptions,
  own: OwnTypeScript,
  locate: (name: string) => Location | null,
): {options: ParsedOptions; diagnostics: Diagnostic[]} {
  const diagnostics: Diagnostic[] = [];
  const {ignoreDeprecations} = written;
  const levels = own.major === 5 && own.installed ? ['5.0'] : ['5.0', '6.0'];
  if (ignoreDeprecations !== undefined && !levels.includes(ignoreDeprecations)) {
    diagnostics.push(diagnose(CONFIG.invalidDeprecationLevel, null, {level: levels.join(' or ')}));
  }
  const reportsDeprecations = own.major === 6 && ignoreDeprecations !== '6.0';
  let options = written;
  for (const {name, value, isUsed, replace, refusal} of REMOVALS) {
    if (!isUsed(options)) continue;
    const option = value ? `${name}: ${value}` : name;
    const instead = refusal?.(options);
    if (instead) {
      const location = locate(name);
      const origin = location ? '' : `, the default of TypeScript ${own.major}`;
      diagnostics.push(diagnose(CONFIG.removedOption, location, {option, origin, instead}));
    } else if (reportsDeprecations) {
      const kind = value ? CONFIG.deprecatedValue : CONFIG.deprecatedOption;
      const note = {message: 'It is set here.', location: locate(name)};
      diagnostics.push(diagnose(kind, null, {option}, note.location ? [note] : []));
    }
    options = replace(options);
  }
  return {options, diagnostics};
}

/** Options that 5 and 6 still pass over while they are off, and that 7 does not know. */
const RETIRED: Readonly<Record<string, unknown>> = {
  charset: '',
  importsNotUsedAsValues: 'remove',
  keyofStringsOnly: false,
  noImplicitUseStrict: false,
  noStrictGenericChecks: false,
  out: '',
  preserveValueImports: false,
  suppressExcessPropertyErrors: false,
  suppressImplicitAnyIndexErrors: false,
};

export const RETIRED_NAMES = Object.keys(RETIRED);

/** `written` holds `compilerOptions` as JSON, with those of the files that it extends. */
export function reportRetired(written: Readonly<Record<string, unknown>>): Diagnostic[] {
  return RETIRED_NAMES.filter(
    (name) => written[name] && String(written[name]).toLowerCase() !== RETIRED[name],
  ).map((option) => diagnose(CONFIG.retiredOption, null, {option}));
}

const MODULE_KEYWORD = 1540;
const IMPORT_ASSERTION = 2880;

/** The codes with which 7 objects to syntax that it still compiles, and that `own` accepts. */
export function toleratedErrors(options: ParsedOptions, own: OwnTypeScript): number[] {
  const needsAttributes =
    options.module === ModuleKind.Node20 || options.module === ModuleKind.NodeNext;
  const takesAssertions = own.major === 5 || options.ignoreDeprecations === '6.0';
  return [
    ...(own.major === 5 ? [MODULE_KEYWORD] : []),
    ...(takesAssertions && !needsAttributes ? [IMPORT_ASSERTION] : []),
  ];
}
