import type {DiagnosticKind} from '../diagnostic.ts';

/** Decorated classes: their decorators, members, constructors and resources. */
export const CLASSES = {
  argumentNotLiteral: {
    code: 'NG1001',
    severity: 'error',
    message: '{what} is not an object literal.',
    remedy: 'Write the object in place: the compiler reads its fields from the source.',
  },
  argumentCount: {
    code: 'NG1002',
    severity: 'error',
    message: '@{decorator} takes {expected}.',
    remedy: 'Add or remove arguments.',
  },
  notCalled: {
    code: 'NG1003',
    severity: 'error',
    message: '@{decorator} is used without being called.',
    remedy: 'Write `@{decorator}()`.',
  },
  notAParameterDecorator: {
    code: 'NG1005',
    severity: 'error',
    message: '@{decorator} does not apply to a constructor parameter.',
    remedy: 'Use @Inject, @Attribute, @Optional, @Self, @SkipSelf or @Host.',
  },
  queryOnMethod: {
    code: 'NG1005',
    severity: 'error',
    message: '@{decorator} stands on a method.',
    remedy: 'Put it on a property or an accessor.',
  },
  foreignDecoratorInLocalMode: {
    code: 'NG1005',
    severity: 'error',
    message:
      'This decorator is not the one that defines the class for Angular, and files are being compiled in isolation.',
    remedy: 'Remove it, or compile in full or partial mode.',
  },
  classDecoratorsCollide: {
    code: 'NG1006',
    severity: 'error',
    message: '@{first} and @{second} cannot stand on the same class.',
    remedy: 'Give each a class of its own.',
  },
  memberDecoratorsCollide: {
    code: 'NG1006',
    severity: 'error',
    message: '@{first} and @{second} cannot stand on the same member.',
    remedy: 'Give each a member of its own.',
  },
  wrongValue: {
    code: 'NG1010',
    severity: 'error',
    message: '{what} must be {expected}, but {actual}.',
    remedy:
      'Use a value of that kind which is known at compile time: a literal, or a constant built from literals.',
  },
  wrongSyntax: {
    code: 'NG1010',
    severity: 'error',
    message: '{what} must be written as {expected}.',
    remedy:
      'Write it in that form: the compiler reads it from the source and does not evaluate it.',
  },
  missingLocator: {
    code: 'NG1010',
    severity: 'error',
    message: '`{name}` needs to know what to look for.',
    remedy: 'Pass a template reference name or a class as the first argument.',
  },
  unusableTransform: {
    code: 'NG1010',
    severity: 'error',
    message: 'The transform of input `{input}` {fault}.',
    remedy:
      'Use a function with one signature, no type parameters and a typed first parameter, and import it by name.',
  },
  notALiteral: {
    code: 'NG1011',
    severity: 'error',
    message: '{what} must be written as {expected}.',
    remedy:
      'Write it in that form: the compiler reads it from the source and does not evaluate it.',
  },
  memberDecoratedTwice: {
    code: 'NG1012',
    severity: 'error',
    message: 'Two declarations of `{member}` have decorators.',
    remedy: 'Move all the decorators to one of them.',
  },
  decoratorOnSignal: {
    code: 'NG1050',
    severity: 'error',
    message: '@{decorator} stands on a member that `{name}()` already declares.',
    remedy: 'Remove the decorator.',
  },
  signalAlsoListed: {
    code: 'NG1051',
    severity: 'error',
    message: '`{member}` is declared by a signal function and listed in `{field}` too.',
    remedy: 'Remove it from `{field}`.',
  },
  noRequiredForm: {
    code: 'NG1052',
    severity: 'error',
    message: '`{name}` has no `required` form.',
    remedy: 'Call `{name}()`.',
  },
  signalAccess: {
    code: 'NG1053',
    severity: 'error',
    message: '`{name}()` cannot initialise a member that is {access}.',
    remedy: 'Make the member {allowed}.',
  },
  bindingNameTaken: {
    code: 'NG1054',
    severity: 'error',
    message: '`{first}` and `{second}` are both the {role} `{name}`.',
    remedy: 'Give one of them another alias.',
  },
  staticBinding: {
    code: 'NG1100',
    severity: 'error',
    message: 'The {role} `{member}` is static.',
    remedy: 'Make it an instance member.',
  },
  missingTemplate: {
    code: 'NG2001',
    severity: 'error',
    message: 'The component `{name}` has no template.',
    remedy: 'Add `template` or `templateUrl`.',
  },
  missingPipeName: {
    code: 'NG2002',
    severity: 'error',
    message: 'The pipe `{name}` has no `name`.',
    remedy: 'Add the name by which templates will call it.',
  },
  missingToken: {
    code: 'NG2003',
    severity: 'error',
    message: 'Nothing says what to inject for parameter {parameter} of `{name}`. {reason}',
    remedy: 'Give it the type of a class that is imported as a value, or add `@Inject(TOKEN)`.',
  },
  missingSelector: {
    code: 'NG2004',
    severity: 'error',
    message: '`{name}` has no selector.',
    remedy: 'Add a selector, or keep the class as a base class that no NgModule declares.',
  },
  undecoratedProvider: {
    code: 'NG2005',
    severity: 'error',
    message:
      '`{name}` has constructor parameters but no Angular decorator, so an injector cannot create it.',
    remedy: 'Add `@Injectable()` to it, or provide it with `useFactory`.',
  },
  inheritsUndecoratedConstructor: {
    code: 'NG2006',
    severity: 'error',
    message:
      '`{name}` inherits a constructor with parameters from `{base}`, which has no Angular decorator.',
    remedy: 'Add `@{decorator}()` to `{base}`, or give `{name}` its own constructor.',
  },
  undecoratedClass: {
    code: 'NG2007',
    severity: 'error',
    message: '`{name}` uses {feature} but has no Angular decorator.',
    remedy: 'Add `@Directive()`, or whichever decorator says what the class is.',
  },
  resourceNotFound: {
    code: 'NG2008',
    severity: 'error',
    message: 'There is no {role} at "{url}".',
    remedy: "Correct the path, which is relative to the component's file.",
  },
  shadowDomSelector: {
    code: 'NG2009',
    severity: 'error',
    message: '"{selector}" cannot name a shadow host: {fault}.',
    remedy: 'Use a lower-case custom element name with a hyphen, such as "app-card".',
  },
  needsStandalone: {
    code: 'NG2010',
    severity: 'error',
    message: '`{field}` has no effect on a component that is not standalone.',
    remedy: 'Move it to the NgModule that declares the component, or remove `standalone: false`.',
  },
  importWithProviders: {
    code: 'NG2012',
    severity: 'error',
    message:
      'A component cannot import a module together with providers, as `forRoot()` returns it.',
    remedy:
      'Import the module alone, and pass the call to `importProvidersFrom` when the application starts.',
  },
  inheritsInvalidConstructor: {
    code: 'NG2016',
    severity: 'error',
    message:
      '`{name}` inherits the constructor of `{base}`, whose parameters cannot all be injected.',
    remedy: 'Give `{name}` its own constructor, or give those parameters tokens.',
  },
  transformAndAcceptType: {
    code: 'NG2020',
    severity: 'error',
    message: 'The input `{input}` has both a transform and a static `ngAcceptInputType_{input}`.',
    remedy: "Remove the static member: the transform's parameter gives the accepted type.",
  },
  styleUrlAndStyleUrls: {
    code: 'NG2021',
    severity: 'error',
    message: 'The component has both `styleUrl` and `styleUrls`.',
    remedy: 'List every stylesheet in `styleUrls`.',
  },
  standaloneRequired: {
    code: 'NG2023',
    severity: 'error',
    message: '`{name}` is not standalone, and `strictStandalone` is on.',
    remedy: 'Remove `standalone: false`.',
  },
  twoAnimationSystems: {
    code: 'NG2027',
    severity: 'error',
    message:
      'The component has `animations`, and its template uses `animate.enter` or `animate.leave`.',
    remedy: 'Use one of the two animation systems in a component.',
  },
  serviceConstructor: {
    code: 'NG2028',
    severity: 'error',
    message: 'The service `{name}` has constructor parameters, which are never injected.',
    remedy: 'Call `inject()`, or use @Injectable.',
  },
  transformTypeNotExported: {
    code: 'NG3001',
    severity: 'error',
    message: 'The transform of input `{input}` accepts `{name}`, which is not exported.',
    remedy:
      'Put `export` before its declaration, so that templates in other files can be checked against it.',
  },
  importCycle: {
    code: 'NG3003',
    severity: 'error',
    message:
      'The template of `{name}` uses classes whose import would make a cycle, and a library has no way around that.',
    remedy:
      'Move the classes into one file, or break the cycle with `import type` or an injection token.',
  },
  hostValueNotText: {
    code: 'NG5001',
    severity: 'error',
    message: 'The host entry "{key}" must be a string that is known at compile time.',
    remedy: 'Write it as a literal, or as a constant built from literals.',
  },
  declarationFromDependency: {
    code: 'NG6001',
    severity: 'error',
    message:
      '`{name}` comes from a declaration file, so it is compiled already and no NgModule here can declare it.',
    remedy: 'Import the NgModule that exports it.',
  },
  standaloneBootstrap: {
    code: 'NG6009',
    severity: 'error',
    message: '`{name}` is standalone, so an NgModule cannot bootstrap it.',
    remedy: 'Start the application with `bootstrapApplication({name})`.',
  },
  moduleIdIgnored: {
    code: 'NG6100',
    severity: 'warning',
    message: '`module.id` is ignored as the id of an NgModule.',
    remedy: 'Remove `id`.',
  },
  deferredAndEager: {
    code: 'NG8014',
    severity: 'error',
    message: '`{name}` is in both `imports` and `deferredImports`.',
    remedy: 'Keep one of them.',
  },
  deferredImportKept: {
    code: 'NG8014',
    severity: 'error',
    message: 'This import feeds `deferredImports`, but the file also needs it eagerly.',
    remedy:
      'Use what it names only in `deferredImports`, and import anything else from another file.',
  },
  foreignBinding: {
    code: 'NG8025',
    severity: 'error',
    message: 'The foreign component `<{name}>` cannot have {feature}.',
    remedy: 'Pass static attributes and property bindings only.',
  },
  misplacedContent: {
    code: 'NG8026',
    severity: 'error',
    message: 'This `@content` block is not directly inside a foreign component.',
    remedy: 'Move it there, or list the parent in `foreignImports`.',
  },
  needlessChildrenBlock: {
    code: 'NG8027',
    severity: 'error',
    message: '`@content (children)` without variables says nothing that plain children do not.',
    remedy: 'Remove the block and keep what is in it.',
  },
  contentDeclaredTwice: {
    code: 'NG8028',
    severity: 'error',
    message: 'The component has two `@content ({name})` blocks.',
    remedy: 'Join them.',
  },
  contentAndProperty: {
    code: 'NG8029',
    severity: 'error',
    message: '`{name}` is passed both as a property and as content.',
    remedy: 'Keep one of them.',
  },
  misplacedSignalFunction: {
    code: 'NG8110',
    severity: 'error',
    message: '`{name}()` works only as the initialiser of a property of a component or directive.',
    remedy: 'Assign the call directly to such a property.',
  },
  requiredReadTooEarly: {
    code: 'NG8118',
    severity: 'error',
    message: '`{member}` is required, and has no value yet while the class is being constructed.',
    remedy: 'Read it in `computed`, `effect` or a lifecycle hook.',
  },
  // ngc meets this while it emits, and so reports an exception in place of its NG9001.
  ownProviderDefinition: {
    code: 'TS500',
    severity: 'error',
    message: '`{name}` declares `ɵprov`, which the compiler generates.',
    remedy: 'Remove the member.',
  },
  importedConstantInLocalMode: {
    code: 'NG11001',
    severity: 'error',
    message:
      '{what} depends on a value from outside the compilation, which local mode does not read.',
    remedy: 'Write the value in place, or move its declaration into a file that is being compiled.',
  },
  expressionInLocalMode: {
    code: 'NG11003',
    severity: 'error',
    message:
      '{what} is an expression that cannot be followed when files are compiled in isolation.',
    remedy: 'Name the class directly.',
  },
  deferNameMissing: {
    code: 'NG11100',
    severity: 'error',
    message: 'A `@defer` block has no name, and the component has `deferredImports`.',
    remedy: 'Write `@defer (name x)`, where `x` is a key of `deferredImports`.',
  },
  deferNameUnknown: {
    code: 'NG11101',
    severity: 'error',
    message: '`deferredImports` has no entry for `@defer (name {name})`.',
    remedy: 'Add the entry, or correct the name.',
  },
  deferNameUnexpected: {
    code: 'NG11102',
    severity: 'error',
    message: '`@defer (name {name})` has a name, and the component has no `deferredImports`.',
    remedy: 'Remove the name, or add `deferredImports`.',
  },
  newerApi: {
    code: 'TR3102',
    severity: 'error',
    message: '{api} needs Angular {since} or later, and @angular/core {version} is installed.',
    remedy: 'Update Angular, or do without it.',
  },
  badSelector: {
    code: 'TR3101',
    severity: 'error',
    message: '"{selector}" is not a selector that Angular can match. {fault}',
    remedy: 'Use element names, classes, attributes and one level of `:not()`.',
  },
} as const satisfies Record<string, DiagnosticKind>;
