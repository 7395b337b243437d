import type {DiagnosticKind} from '../diagnostic.ts';

/** Likely mistakes in code that compiles. `extendedDiagnostics` sets their severity. */
export const EXTENDED = {
  redundantTrigger: {
    code: 'NG8021',
    severity: 'warning',
    message: "The block loads at once with 'immediate', so its {others} never count.",
    remedy: "Remove them, or remove 'on immediate'.",
  },
  prefetchWithoutTrigger: {
    code: 'NG8021',
    severity: 'warning',
    message: 'Without a trigger of its own the block loads when idle, maybe before it prefetches.',
    remedy: "Say when it loads, with 'on' or 'when'.",
  },
  latePrefetch: {
    code: 'NG8021',
    severity: 'warning',
    message: "This prefetch comes no sooner than the block's own '{trigger}' trigger.",
    remedy: 'Prefetch earlier, or not at all.',
  },
  bananaOutsideBox: {
    code: 'NG8101',
    severity: 'warning',
    message: "([{name}]) listens for an event called '[{name}]'.",
    remedy: 'A two-way binding has its brackets outside: [({name})].',
  },
  needlessCoalescing: {
    code: 'NG8102',
    severity: 'warning',
    message: "The left side of this '??' is never null or undefined, by its type.",
    remedy: "Remove the '??' and its right side, or correct the type.",
  },
  missingControlFlow: {
    code: 'NG8103',
    severity: 'warning',
    message: '*{name} does nothing here, because {directive} is not imported.',
    remedy: "Write {block} instead, or add {directive} or CommonModule to 'imports'.",
  },
  bindingWithoutBrackets: {
    code: 'NG8104',
    severity: 'warning',
    message: "Without brackets, this sets an attribute that is literally called '{name}'.",
    remedy: 'Bind it with [{name}]="…", or set the plain attribute.',
  },
  forWithoutLet: {
    code: 'NG8105',
    severity: 'warning',
    message: '*ngFor declares no variable for its items.',
    remedy: 'Begin with \'let\': *ngFor="let item of items".',
  },
  unitOnAttribute: {
    code: 'NG8106',
    severity: 'warning',
    message: "Only style bindings take a unit, so this sets an attribute called '{name}'.",
    remedy: 'Put the unit in the value, or bind a style.',
  },
  skipHydrationNotStatic: {
    code: 'NG8108',
    severity: 'warning',
    message: "'ngSkipHydration' only works as a static attribute that is empty or 'true'.",
    remedy: 'Write it bare: <my-component ngSkipHydration>.',
  },
  signalNotCalled: {
    code: 'NG8109',
    severity: 'warning',
    message: "'{name}' is a signal, and this uses the signal itself rather than its value.",
    remedy: 'Call it: {name}().',
  },
  listenerNotCalled: {
    code: 'NG8111',
    severity: 'warning',
    message: 'This listener creates an arrow function and never calls it.',
    remedy: "Write the function's body as the listener.",
  },
  handlerNotCalled: {
    code: 'NG8111',
    severity: 'warning',
    message: "This listener names the function '{name}' and never calls it.",
    remedy: 'Call it: {name}().',
  },
  needlessChain: {
    code: 'NG8107',
    severity: 'warning',
    message: "What stands before this '?.' is never null or undefined, by its type.",
    remedy: "Remove the '?', or correct the type.",
  },
  trackNotCalled: {
    code: 'NG8115',
    severity: 'warning',
    message: "This loop tracks the function '{name}' itself, which is the same for every item.",
    remedy: 'Call it: track {name}(item).',
  },
  shownFunction: {
    code: 'NG8117',
    severity: 'warning',
    message: "'{name}' is a function, and this shows the function rather than its result.",
    remedy: 'Call it: {name}().',
  },
  unusedLet: {
    code: 'NG8112',
    severity: 'warning',
    message: "Nothing reads '{name}'.",
    remedy: 'Remove the @let declaration.',
  },
  unusedImport: {
    code: 'NG8113',
    severity: 'warning',
    message: "{component} imports {name}, which its template doesn't use.",
    remedy: "Remove it from 'imports'.",
  },
  allImportsUnused: {
    code: 'NG8113',
    severity: 'warning',
    message: 'The template of {component} uses none of its imports.',
    remedy: "Remove 'imports'.",
  },
  unusedImportArray: {
    code: 'NG8113',
    severity: 'warning',
    message: "The template of {component} uses nothing from the array '{name}'.",
    remedy: "Remove it from 'imports'.",
  },
  mixedCoalescing: {
    code: 'NG8114',
    severity: 'warning',
    message: "'??' beside '{operator}' has no precedence in JavaScript, so readers must guess.",
    remedy: "Put parentheses around the '??' operation.",
  },
  missingStructuralDirective: {
    code: 'NG8116',
    severity: 'warning',
    message: 'No imported directive has the selector [{name}], so *{name} renders nothing.{near}',
    remedy: "Add the directive to 'imports'.",
  },
  lengthWithoutUnit: {
    code: 'NG8119',
    severity: 'warning',
    message: "Browsers ignore {value} for '{name}', because a length needs a unit.",
    remedy: 'Name the unit in the binding: [style.{name}.px].',
  },
} as const satisfies Record<string, DiagnosticKind>;
