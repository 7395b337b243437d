import type {DiagnosticKind} from '../diagnostic.ts';

/** What template checking finds beside TypeScript's own errors. */
export const TEMPLATES = {
  unknownElement: {
    code: 'NG8001',
    severity: 'error',
    message: '<{tag}> is neither a DOM element nor a component that this template can use.{near}',
    remedy: "Add its component to 'imports' of {owner}, or allow it with {schema} in 'schemas'.",
  },
  unknownProperty: {
    code: 'NG8002',
    severity: 'error',
    message: "<{tag}> has no property '{name}', and no directive on it has that input.{near}",
    remedy:
      "Add the directive to 'imports' of {owner}, bind an attribute with [attr.{name}], or allow it with {schema} in 'schemas'.",
  },
  unknownHostProperty: {
    code: 'NG8002',
    severity: 'error',
    message: "The host element <{tag}> has no property '{name}'.{near}",
    remedy: "To set an attribute, bind 'attr.{name}'.",
  },
  eventProperty: {
    code: 'NG8002',
    severity: 'error',
    message: "'{name}' looks like an event handler property, and binding one could run any text.",
    remedy: 'Listen with ({event})="…", or import the directive that has \'{name}\' as an input.',
  },
  colonProperty: {
    code: 'NG8002',
    severity: 'error',
    message: "'{name}' begins with a colon, which no property name does.",
    remedy: 'Remove the colon.',
  },
  unknownExport: {
    code: 'NG8003',
    severity: 'error',
    message: "No directive on this node is exported as '{name}'.{near}",
    remedy: "Import the directive, and see that its selector matches and its 'exportAs' agrees.",
  },
  unknownPipe: {
    code: 'NG8004',
    severity: 'error',
    message: "This template can use no pipe named '{name}'.{near}",
    remedy: "Add {pipe} to 'imports' of {owner}.",
  },
  // This is how ngc prints NG8005. Before 22.1.3 it printed TS-99.
  variableWritten: {
    code: 'NG998005',
    severity: 'error',
    message: "'{name}' is a template variable, which cannot be assigned to.",
    remedy: 'Assign to a member of the component, or to a property of the variable.',
  },
  variableBoundTwoWay: {
    code: 'NG998005',
    severity: 'error',
    message: "A two-way binding cannot write back to '{name}', which is read-only and no signal.",
    remedy: 'Bind a writable signal, a member of the component or a property of the variable.',
  },
  duplicateVariable: {
    code: 'NG8006',
    severity: 'error',
    message: "This template already has a variable named '{name}'.",
    remedy: 'Rename or remove one of the two.',
  },
  splitTwoWay: {
    code: 'NG8007',
    severity: 'error',
    message: "[({name})] sets an input of {directive}, but '{name}Change' comes from {source}.",
    remedy: "Give {directive} an output named '{name}Change', or bind one way with [{name}].",
  },
  missingInputs: {
    code: 'NG8008',
    severity: 'error',
    message: '{directive} requires a value for {names}.',
    remedy: 'Set or bind each on this node.',
  },
  trackVariable: {
    code: 'NG8009',
    severity: 'error',
    message: "'track' cannot read '{name}'.",
    remedy: "Use only '{item}', '$index' and members of the component.",
  },
  unreachableTrigger: {
    code: 'NG8010',
    severity: 'error',
    message: "This trigger can reach no element marked '#{name}'.",
    remedy: "Put '#{name}' on an element around or beside the block, or in its @placeholder.",
  },
  projectionPrevented: {
    code: 'NG8011',
    severity: 'warning',
    message:
      "This node misses the '{slot}' slot of {component}, because its {block} block has other root nodes.",
    remedy:
      'Give the node a block of its own, or wrap the content in <ng-container ngProjectAs="{slot}">.',
  },
  deferredPipe: {
    code: 'NG8012',
    severity: 'error',
    message: "The pipe '{name}' is in 'deferredImports', so it is only loaded inside {blocks}.",
    remedy: "Use it there, or move it to 'imports'.",
  },
  deferredDirective: {
    code: 'NG8013',
    severity: 'error',
    message: "{name} is in 'deferredImports', so it is only loaded inside {blocks}.",
    remedy: "Use it there, or move it to 'imports'.",
  },
  letWritten: {
    code: 'NG8015',
    severity: 'error',
    message: "'{name}' is declared with @let, so it cannot be assigned to.",
    remedy: 'Keep a value that changes in a member of the component.',
  },
  letReadEarly: {
    code: 'NG8016',
    severity: 'error',
    message: "'{name}' is read before its @let declaration ends.",
    remedy: "Move the declaration up, or write 'this.{name}' for the component's member.",
  },
  letConflict: {
    code: 'NG8017',
    severity: 'error',
    message: "The name '{name}' is already taken in this part of the template.",
    remedy: 'Rename the @let declaration.',
  },
  triggerWithoutPlaceholder: {
    code: 'NG8019',
    severity: 'error',
    message: "'{trigger}' without a reference watches the @placeholder, and there is none.",
    remedy: 'Add a @placeholder block, or name an element: {trigger}(reference).',
  },
  triggerWithoutRoot: {
    code: 'NG8020',
    severity: 'error',
    message: "'{trigger}' without a reference needs a @placeholder that is exactly one element.",
    remedy: "Wrap the placeholder's content in an element, or name one: {trigger}(reference).",
  },
  fieldOwnsBinding: {
    code: 'NG8022',
    severity: 'error',
    message: "[formField] sets '{name}' on this node, so the template may not.",
    remedy: "Remove it, and describe the state in the form's schema.",
  },
  severalComponents: {
    code: 'NG8023',
    severity: 'error',
    message: 'An element can hold one component, and <{tag}> matches {names}.',
    remedy: 'Import only one of them, or make their selectors distinct.',
  },
  hostAliasConflict: {
    code: 'NG8024',
    severity: 'error',
    message: 'The {kind} {directive}.{property} reaches this node as both {first} and {second}.',
    remedy: "Expose it under one name in every 'hostDirectives' that applies here.",
  },
  unknownEvent: {
    code: 'NG8030',
    severity: 'error',
    message: "'{name}' is neither a DOM event nor an output of a directive on <{tag}>.{near}",
    remedy: 'Correct the name or import the directive. A custom event needs a dash in its name.',
  },
  directiveOnForeign: {
    code: 'TS500',
    severity: 'error',
    message: '<{tag}> is a foreign component, and a directive matches it too.',
    remedy: "Narrow the directive's selector, or move the attribute that it matches.",
  },
  strictImpliesFull: {
    code: 'NG4002',
    severity: 'error',
    message: "'fullTemplateTypeCheck' cannot be false while 'strictTemplates' is true.",
    remedy: 'Remove one of the two options.',
  },
  lintsNeedStrictTemplates: {
    code: 'NG4003',
    severity: 'error',
    message: "'extendedDiagnostics' has no effect while 'strictTemplates' is false.",
    remedy: 'Remove one of the two options.',
  },
  unknownLevel: {
    code: 'NG4004',
    severity: 'error',
    message: "'extendedDiagnostics.{option}' cannot be '{level}'.{near}",
    remedy: "Use 'error', 'warning' or 'suppress'.",
  },
  unknownLint: {
    code: 'NG4005',
    severity: 'error',
    message: "'extendedDiagnostics.checks' has no check named '{name}'.{near}",
    remedy: 'The checks are {names}.',
  },
} as const satisfies Record<string, DiagnosticKind>;
