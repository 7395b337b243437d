/**
 * Everything in which the releases of Angular differ, as data. The stages ask `release.has.name`
 * and never compare versions.
 */

/** The newest patch of each supported line whose compiler this table describes. */
export const LINES = ['20.3.36', '21.2.28', '22.0.8', '22.1.8', '22.2.6', '22.3.4'] as const;

/** What is compiled for where no `@angular/core` is installed. */
export const DEFAULT_VERSION = '22.3.3';

/**
 * The release that brought a behaviour. One that also went into older lines has a list, oldest
 * first: each version holds for the rest of its own line, and the last for all later releases too.
 */
export type Since = string | readonly string[];

/** An entry is named for what the newer releases do. */
export const CAPABILITIES = {
  // Defaults
  /** A component that names no strategy is OnPush. Before, it was eager. */
  onPushByDefault: '22.0.0',
  /** `a?.b` gives undefined for a missing `a`, as in JavaScript. Before, it gave null. */
  nativeOptionalChaining: '22.0.0',

  // Syntax that a release brought. Using it with an earlier one is an error.
  regularExpressions: '21.0.0',
  viewportOptions: '21.0.0',
  spreads: '21.1.0',
  casesInARow: '21.1.0',
  arrowFunctions: '21.2.0',
  instanceofOperator: '21.2.0',
  exhaustiveSwitch: '21.2.0',
  exhaustiveSwitchValue: '22.0.0',
  idleTimeout: '22.0.0',
  commentsInTags: '22.0.0',
  contentBlocks: '22.1.0',
  boundaryBlocks: '22.2.0',
  /** `@defer (name a)`, and `deferredImports` as an object by such names in place of an array. */
  namedDeferBlocks: '22.2.0',
  updateOperators: '22.3.0',

  // Text that a release reads differently
  /** `&#x1F600;` is one character. Before, its code was cut to 16 bits. */
  astralEntities: '20.3.7',
  /** `{{` and `}}` are the only markers. Before, a component could choose its own. */
  fixedInterpolationMarkers: '21.0.1',
  /** `&frac12;` is an entity. Before, a name with a digit was text. */
  digitsInEntities: '21.2.5',
  /** A key of `host` is bound up to its last bracket. Before, up to the first that closes. */
  bracketsInHostKeys: '21.2.8',
  /** `data-a="{{ b }}"` binds `data-a`. Before, any binding could have `data-` before it. */
  literalDataPrefix: '22.0.0',
  /** `in` is only an operator. Before, where a value was due it was the string `'in'`. */
  reservedIn: '22.0.0',
  /** `<?xml … ?>` is dropped. Before, it was text. */
  processingInstructions: '22.0.7',
  /** `<script>` is dropped inside `<svg>`, then inside `<math>`, then under any prefix. */
  svgScriptsDropped: ['20.3.23', '21.2.14'],
  mathScriptsDropped: '22.1.2',
  allScriptsDropped: '22.2.2',
  /** `[class.a.b]` toggles the class `a.b`. Before, it toggled `a`. */
  dotsInClassBindings: '22.2.3',
  /** The search for a `//` comment passes over an escaped quote. */
  escapesBeforeComments: '22.2.4',
  /** `&ngsp;` is a space under `ngNonBindable` too, where white space is preserved. */
  keptSpacesInInertText: '22.2.6',
  /** `:a` is no attribute name, and `[:ns:a]` binds an attribute. Before, `:a` was `a`. */
  strictColons: '22.3.0',
  /** On a host, `[style!important]` binds a property of that very name. Before, it bound `style`. */
  importantInHostNames: '22.3.2',

  // Input that a release began to refuse
  containerAttributesRefused: '20.3.3',
  pipesInTrackRefused: '20.3.5',
  translatedFrameSourceRefused: ['20.3.18', '21.2.4'],
  /** Binding `attr.onclick` in a template, or `onclick` in `host`. */
  eventHandlerBindingsRefused: ['20.3.20', '21.2.13'],
  translatedEventHandlersRefused: ['20.3.27', '21.2.19', '22.0.2'],
  /** A component with both `animations` and `animate.enter` or `animate.leave`. */
  mixedAnimationsRefused: '21.0.0',
  /** Two members with one input name, or with one output name. */
  duplicateBindingNamesRefused: '22.0.0',
  /** The names in `@HostBinding` and in linked libraries are checked like those in `host`. */
  allHostNamesChecked: '22.3.0',

  // Decorators and analysis
  /** Class metadata lists the members that `input()` and its kin initialise. */
  signalsInClassMetadata: '20.3.5',
  isolatedShadowDom: '21.0.0',
  /** A wrong import of a component is reported inside its list, even in a nested array. */
  importErrorsInList: '21.0.7',
  /** `ChangeDetectionStrategy.Eager`, the new name of `Default`. */
  eagerStrategy: '21.2.0',
  /** A class that declares another of Angular's is compiled. Before, it kept its decorators. */
  enclosingClasses: '21.2.0',
  services: '22.0.0',
  /** `$safeNavigationMigration(…)` is built in. Before, it named a member. */
  safeNavigationMigration: '22.0.0',
  foreignImports: '22.1.0',
  /** `compileNonExportedClasses: false` spares standalone classes. */
  unexportedStandaloneClasses: '22.1.0',
  templateSourceLocations: '22.1.4',
  /** Directives match an `<ng-template>` inside `<svg>` by its attributes. */
  namespacedTemplatesMatched: '22.2.2',
  /** `signals: true` in a decorator has no effect. */
  noSignalComponents: '22.3.0',
  /** Parameters' types, host directives and members of namespaces keep the user's own import. */
  reusedImports: '22.3.2',
  /** Resources are inlined in class metadata whatever name `Component` is imported under. */
  aliasedComponentResources: '22.3.4',
  /** A signal input of a `jit` class is described without `transform: undefined`. */
  noTransformInJitInputs: '22.3.0',

  // Debug names of signals
  linkedSignalDebugNames: '20.3.3',
  resourceDebugNames: '21.0.1',
  /** The name is spread into the options. Before, they were written once with it and once without. */
  spreadDebugNames: '21.0.3',
  /** An undecorated `declare` field of a compiled class leaves no code. Before, it became a field. */
  erasesDeclareFields: '22.0.0',
  requiredQueryDebugNames: '22.0.6',
  afterRenderEffectDebugNames: '22.2.1',

  // Instructions
  /** Only `aria-…` names are ARIA attributes. Before, so was `ariaLabel`, and no name was special. */
  ariaAttributesByDash: '20.3.3',
  /** The `@default` of a `@switch` keeps its place. Before, it was declared last. */
  defaultCaseInPlace: '21.1.0',
  /** `ɵɵcontrolCreate`, `ɵɵcontrol` and `ɵɵControlFeature`, for `[formField]`. */
  formFieldControls: '21.2.0',
  /** A listener that reads nothing from its view does not restore it. */
  idleRestoreDropped: '21.2.0',
  /** The attributes of `<ng-content>` are a constant of the file. Before, they stood in the call. */
  sharedProjectionAttributes: '21.2.16',
  /** Control instructions for `ngModel`, `formControl` and `formControlName` too. */
  classicFormControls: '22.0.0',
  /** `ɵɵenableIncrementalHydrationRuntime` precedes a block with `hydrate` triggers. */
  hydrationOnDemand: '22.0.0',
  /** A regular expression with the flag `y` is not shared. */
  stickyRegexesInPlace: '22.0.1',
  /** A foreign component gets its props from a function, and its content from constants. */
  lazyForeignProps: '22.1.5',
  /** `ɵɵcontrolCreate` follows the element's start, and not its end. Templates get none. */
  controlsBeforeContent: '22.1.8',
  /** The messages of a component after the first 250 get a function each. */
  messageFunctions: '22.1.8',
  /** A block whose only element is in SVG or MathML is projected by that tag without its prefix. */
  unprefixedBlockTags: '22.2.2',
  /** A read that can have no value calls `ɵɵinvalid`. Before, it gave undefined. */
  invalidInstruction: '22.3.0',

  // Definitions and typings
  /** Leave animations need no `ɵɵAnimationsFeature`. */
  noAnimationsFeature: '20.3.1',
  /** One chain of calls creates the signal queries, and one the others. */
  chainedQueries: '21.0.4',
  /** A component's definition does not repeat the attributes of its selector as `attrs`. */
  noSelectorAttributes: '22.0.0',
  /** `ɵɵInjectableDeclaration<any>`. Before, it named the class. */
  untypedInjectables: '22.1.6',

  // Styles
  /** A comma in parentheses inside `:host()` or `:host-context()` does not end its argument. */
  nestedHostArguments: '21.0.0',
  /** A comment leaves only its own line breaks. Before, it left one more. */
  exactCommentLines: '21.2.6',
  /** No `::shadow`, `::content`, `polyfill-…` rules, list in `:host()` or bare `:host-context`. */
  noShadowDomV0: '22.0.0',
  /** `--a` becomes `--%NS%a`, in style sheets and in bindings. */
  namespacedCssVariables: '22.1.0',
  /** Keyframes are renamed in declarations right after the `{`, or before the `}`, of an inner rule. */
  nestedAnimationNames: '22.1.4',
  namespacedRegisteredProperties: '22.1.6',
  /** Rules inside a rule are scoped too, and `&` is not. */
  scopedNesting: '22.2.0',
  /** A comment between two compound selectors is not scoped as if it were a third. */
  unscopedSelectorComments: '22.2.3',

  // The DOM schema and sanitizers
  ariaInvalidProperty: '20.3.1',
  /** `ariaControlsElements` and its kin, and the names `aria-controls` and so on for them. */
  ariaElementProperties: '21.0.0',
  geolocationElement: '21.1.4',
  credentiallessFrames: '22.0.2',
  popoverProperties: '22.2.3',
  /** `ɵɵvalidateAttribute`, also for SVG animations; `xlink:href` and MathML links are sanitized. */
  validatedAttributes: ['20.3.15', '21.0.2'],
  scriptLinksSanitized: ['20.3.16', '21.2.0'],
  /** URLs that cannot run code, such as `cite`, `ping` and `poster`, need no sanitizer. */
  inertUrlsTrusted: ['20.3.23', '21.0.6'],
  animatedValuesValidated: ['20.3.23', '21.2.7'],
  /** A sink in SVG or MathML is one only in its namespace. */
  namespacedSinks: ['20.3.23', '21.2.14'],
  /** The links of SVG's `<a>` are sinks, and a prefix other than `svg` or `math` is ignored. */
  svgLinksSanitized: ['20.3.23', '21.2.15'],
  translationsSanitized: ['20.3.23', '21.2.15'],
  twoWayBindingsSanitized: ['20.3.25', '21.2.17', '22.0.1'],
  allMathLinksSanitized: ['20.3.28', '21.2.20', '22.0.1'],
  /** A host binding is sanitized for any element, and not only for those of its selector. */
  hostsSanitizedForAnyElement: ['20.3.28', '21.2.20', '22.1.0'],
  /** A sink of HTML is one in every namespace. */
  htmlSinksEverywhere: '22.0.2',
  /** A sink of SVG is one without a namespace too. */
  svgSinksEverywhere: '22.1.5',
  /** The `src` of `<img>` and `<video>` needs no sanitizer. */
  mediaSourcesTrusted: '22.2.2',

  // Faults of ngc, which Trellis has on no release. The generators of tests steer clear of them.
  /** `[void 0]` compiles. Before, ngc threw. */
  voidInLiterals: '22.2.6',
  /** An arrow function in `track` stays in place. Before, it read a `ctx` that is not there. */
  arrowsInTrack: '22.3.2',

  // Options and checks
  /** ngc runs on TypeScript 6. Before, on 5. It matters where the project's own is out of sight. */
  needsTypeScript6: '22.0.0',
  /** `strictTemplates` is on unless it is turned off, and `fullTemplateTypeCheck` is not read. */
  strictTemplatesByDefault: '22.0.0',
  /** `typeCheckHostBindings` is on unless it is turned off. */
  hostBindingsCheckedByDefault: '21.0.0',
  /** `enableTemplateSourceLocations` is read. */
  sourceLocationsOption: '22.1.4',
  /** `strictUnclaimedEventNames` is read. */
  strictEventNamesOption: '22.2.0',
  /** `strictUnknownElements` and `strictNgTemplateTypes` are read. */
  strictSchemaOptions: '22.3.0',
  /** `_enableSelectorless` is not read. */
  noSelectorlessOption: '22.3.0',
  /** A template or host binding may use the private members of its class. */
  templatesReadPrivateMembers: '22.2.0',
  /** `a?.b` and `a?.[b]` are checked as TypeScript's own, which narrow `a`. */
  safeReadsNarrow: '22.0.0',
  /** So are `a?.()` and `a?.b()`. */
  safeCallsNarrow: '22.0.6',
  /** In `a?.b.c`, the `?.` covers `.c` too. Before, `a?.b` was possibly undefined there. */
  safeChainsContinue: '22.1.2',
  /** The parentheses that ngc puts around conditions follow no precedence. Before, they did. */
  guardsLoseGrouping: '21.2.2',
  /** An error about a property of an object literal is shown at its key. Before, at its value. */
  objectErrorsAtKey: '21.0.0',
  /** An error about what `@for` goes through is shown at the whole expression. */
  loopErrorsAtCollection: '22.3.0',
  /** An error about a `@HostBinding` field is shown at the decorator's argument. */
  hostBindingErrorsAtArgument: '22.0.0',
  /** An error past an escape in a host expression is shown at the string without its quotes. */
  hostErrorsInsideQuotes: '22.0.0',
  /** A missing required input is shown at the tag's name. Before, at the whole tag. */
  missingInputsAtTagName: '20.3.10',
  /** The `when` of `@defer` is checked as a condition, so that an uncalled function is an error. */
  deferWhenIsCondition: '21.0.0',
  /** Two components on one element are an error, and so are two names for a host directive's input. */
  clashingDirectivesReported: '22.0.0',
  /** A class of `deferredImports` is kept to `@defer` blocks on `<ng-template>` too. */
  deferredDirectivesCheckedOnTemplates: '22.2.0',
  /** A `@let` does not count as a root that keeps a block from being projected. */
  letsLeaveProjectionAlone: '22.2.2',
  /** The field of a text input may hold `number | null`. */
  textInputsTakeNumbers: '22.0.0',
  /** A date input with `[formField]` may set `min` and `max`. */
  dateInputsSetOwnLimits: '22.0.0',
  /** A two-way binding to what `[formField]` sets is an error, as a one-way binding is. */
  fieldsRefuseTwoWayBindings: '22.1.3',
  /** The extended diagnostic `deferTriggerMisconfiguration`. */
  triggerLint: '21.0.0',
  /** It looks at a missing main trigger, and at triggers that name no element. */
  implicitTriggersLinted: '22.0.0',
  /** It objects to `prefetch when` beside `when` only if the conditions are the same. */
  whenTriggersCompared: '22.3.2',
  /** The extended diagnostic `numericCssPropertyRequiresUnit`. */
  cssUnitLint: '22.3.0',
  /** Needless `?.` and `??`, and uncalled functions in `track` and `{{ }}`, go unreported. */
  noTypeBasedLints: '22.3.0',
  /** So does a listener that names a function and doesn't call it. */
  noUncalledHandlerCheck: '22.3.2',
  /** A needless `?.` or `??` is reported in a `*directive` too. */
  microsyntaxGuardsLinted: '21.0.0',
  /** `a[0]?.b` is never called needless without `noUncheckedIndexedAccess`. */
  chainsAfterIndexPass: '20.3.2',
  /** Nor is `a[0] ?? b`, or a later `?.` of such a chain. */
  guardsAfterIndexesPass: '22.1.7',
  /** `track` may name a function that takes nothing and is no method. */
  signalsMayBeTracked: '22.1.6',
  /** An uncalled signal is found inside `?:` and parentheses in a binding. */
  signalsFoundInConditionals: '22.0.6',
  /** An uncalled signal is found in a template variable or `@let`. */
  signalsFoundInVariables: '22.1.5',
  /** `*name` needs a directive whose selector has `[name]`. Before, any directive did. */
  structuralDirectivesFoundByName: '21.0.0',
  /** For `*name`, the directives of its element do not count. Before, those with a binding did. */
  structuralDirectivesFoundOnTemplate: '22.2.2',
  /** A write to a template variable has the code NG998005. Before, TS-99. */
  numberedVariableWrites: '22.1.3',
} as const satisfies Record<string, Since>;

export type Capability = keyof typeof CAPABILITIES;
