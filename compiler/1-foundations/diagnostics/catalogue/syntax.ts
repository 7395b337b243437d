import type {DiagnosticKind} from '../diagnostic.ts';

function parseError<Message extends string>(
  message: Message,
  remedy: string,
): DiagnosticKind<Message> {
  return {code: 'NG5002', severity: 'error', message, remedy};
}

/** The code that the same errors have in a host binding. */
export const HOST_PARSE_ERROR = 'NG5001';

/** Templates and host bindings that do not parse. */
export const SYNTAX = {
  newerSyntax: parseError(
    '{construct} needs Angular {since} or later, and @angular/core {version} is installed.',
    'Update Angular, or write this in another way.',
  ),

  // Markup
  unexpectedCharacter: parseError(
    'Expected {expected}, but found {found}.',
    'Complete the markup here, or write the character as an entity.',
  ),
  endsInside: parseError('The template ends inside {construct}.', 'Close it.'),
  unknownEntity: parseError(
    '{entity} is not an HTML entity.',
    "Write '&name;', '&#123;' or '&#x7b;'. A literal ampersand is '&amp;'.",
  ),
  unterminatedTag: parseError(
    'The opening tag <{name}> is not terminated.',
    "End it with '>', and check that the quotes of its attributes are balanced.",
  ),
  leadingColon: parseError(
    "The name '{name}' begins with a colon.",
    'Remove the colon, or put a namespace before it.',
  ),
  selfClosed: parseError(
    '<{name}> cannot be self-closed.',
    "Write a closing tag. Only void, custom and foreign elements may end in '/>'.",
  ),
  voidClosed: parseError(
    '<{name}> is a void element and has no closing tag.',
    'Remove the closing tag.',
  ),
  unexpectedCloseTag: parseError(
    'The closing tag </{name}> does not match the innermost open element.',
    'Close what is still open first, or remove the tag. Some tags close others: a <div> ends an open <p>.',
  ),
  unexpectedBrace: parseError(
    "This '}' closes no block, or an element inside the block is still open.",
    "Close the element first. A literal brace is '&#125;'.",
  ),
  unclosedBlock: parseError('The block @{name} is never closed.', "Add its '}'."),
  incompleteBlock: parseError(
    'This block has no body.',
    "Close its parameters and open a body with '{'. A literal at sign is '&#64;'.",
  ),
  incompleteLet: parseError(
    'This @let declaration is incomplete.',
    "Write '@let name = value;'. A literal at sign is '&#64;'.",
  ),
  unclosedIcu: parseError(
    'This ICU message is not closed.',
    "Add the missing '}'. A literal opening brace is '&#123;'.",
  ),

  // Expressions
  unexpectedToken: parseError('Expected {expected}, but found {found}.', 'Correct the expression.'),
  chainInBinding: parseError(
    "A binding holds one expression, and ';' begins another.",
    'Move the statements into a method.',
  ),
  assignmentInBinding: parseError(
    'A binding cannot assign.',
    "Compare with '===', or assign in a listener.",
  ),
  notAssignable: parseError(
    'This expression cannot be assigned to.',
    "Assign to a name, a property or an index, without '?.'.",
  ),
  pipeInAction: parseError(
    'Listeners, two-way bindings and arrow functions cannot use pipes.',
    'Apply the pipe in a @let declaration, and use its name here.',
  ),
  unaryPower: parseError(
    "A unary operator cannot stand directly before '**'.",
    'Put the base, or the whole power, in parentheses.',
  ),
  arrowWithBlock: parseError(
    'An arrow function in a template cannot have a block for a body.',
    'Return one expression. Put an object literal in parentheses.',
  ),
  interpolationInExpression: parseError(
    'An expression cannot hold an interpolation.',
    'Remove the double braces.',
  ),
  regexFlags: parseError(
    "'{flags}' are not valid flags for a regular expression.",
    'Use d, g, i, m, s, u, v and y, each at most once.',
  ),
  blankInterpolation: parseError(
    'This interpolation holds no expression.',
    'Write one between the braces, or remove them.',
  ),
  emptyListener: parseError(
    'This listener or two-way binding has no expression.',
    'Give it one, or remove it.',
  ),
  emptyLet: parseError('This @let declaration has no value.', "Write an expression after '='."),

  // Attributes
  namelessBinding: parseError('This {construct} has no name.', 'Name it, or remove it.'),
  dashInName: parseError(
    "The name of the {construct} '{name}' holds a dash.",
    'Use a JavaScript identifier.',
  ),
  duplicateReference: parseError(
    "The element already has a reference called '{name}'.",
    'Rename or remove one of them.',
  ),
  misplacedVariable: parseError(
    "Only <ng-template> can declare 'let-' variables.",
    'Move the variable to an <ng-template>, or use a @let declaration.',
  ),
  twoStructuralDirectives: parseError(
    "An element can have only one '*' attribute.",
    'Move the other to an <ng-container> around it.',
  ),
  notTwoWayTarget: parseError(
    'A two-way binding cannot write to this expression.',
    "Bind a name, a property or an index, without '?.'.",
  ),
  eventHandlerBinding: parseError(
    "Binding '{name}' would run a string as an event handler.",
    "Use a listener, as in '(click)'.",
  ),
  attributeOnContainer: parseError(
    '<ng-container> renders no element, so it has no attributes to bind.',
    'Bind the attribute on an element inside it.',
  ),
  triggerWithValue: parseError(
    "The animation trigger '{name}' cannot take a value without brackets.",
    "Write '[{name}]', or remove the value.",
  ),
  animationPhase: parseError(
    "The animation listener '@{name}' needs the phase 'start' or 'done'.",
    "Write '(@{name}.start)' or '(@{name}.done)'.",
  ),
  pipeInHost: parseError('A host binding cannot use pipes.', 'Compute the value in the class.'),

  // Blocks
  unknownBlock: parseError(
    'There is no block called @{name} here.',
    "Check the spelling. A literal at sign is '&#64;'.",
  ),
  strayBlock: parseError(
    '@{name} must come directly after {leader}.',
    'Move it there, and remove whatever stands between them.',
  ),
  duplicatePart: parseError('@{block} can have only one {part}.', 'Remove the others.'),
  mustBeLast: parseError('{part} must come last in @{block}.', 'Move it to the end.'),
  blockParameters: parseError(
    '@{block} takes {expected}.',
    'Correct what stands in its parentheses.',
  ),
  unknownParameter: parseError(
    "@{block} does not understand the parameter '{parameter}'.",
    'Write {expected}.',
  ),
  invalidName: parseError("'{name}' is not a valid name.", 'Use a JavaScript identifier.'),
  duplicateVariable: parseError(
    "The block already has a variable called '{name}'.",
    'Choose another name.',
  ),
  unknownContextVariable: parseError(
    "@{block} provides no variable called '{name}'.",
    'Use one of {known}.',
  ),
  missingTrack: parseError(
    "@for needs a 'track' expression.",
    "Add one that identifies an item, as in 'track item.id' or 'track $index'.",
  ),
  pipeInTrack: parseError(
    "A 'track' expression cannot use pipes.",
    'Call a method of the component.',
  ),
  notACase: parseError(
    '@switch can hold only @case and @default blocks.',
    'Move this into a case, or out of the @switch.',
  ),
  neverWithBody: parseError(
    "'@default never' cannot have a body, nor share one with a @case.",
    "Write '@default never;' after the last case's body.",
  ),

  // Triggers of @defer
  unknownTrigger: parseError(
    "There is no trigger called '{name}'.",
    'Use idle, immediate, timer, hover, interaction or viewport.',
  ),
  triggerParameters: parseError(
    "The trigger '{name}' takes {expected}.",
    'Correct what stands in its parentheses.',
  ),
  viewportOptions: parseError(
    "The options of 'viewport' must be {expected}.",
    'Write them as in "viewport({trigger: ref, rootMargin: \'10px\'})".',
  ),
  neverHydratedAndTriggered: parseError(
    "A block with 'hydrate never' cannot have other hydrate triggers.",
    'Remove one or the other.',
  ),

  // Translation
  nestedMessage: parseError(
    'This element is already inside a translated section.',
    "Remove its 'i18n' attribute.",
  ),
  untranslatableAttribute: parseError(
    "A translation could inject code through the attribute '{name}'.",
    "Remove 'i18n-{name}'.",
  ),
  ambiguousInterpolation: parseError(
    'The interpolations of this translated text cannot be told apart.',
    'Close each interpolation, and write no entity for its braces.',
  ),

  // Limits
  templateTooDeep: {
    code: 'TR5001',
    severity: 'error',
    message: 'The template is nested more than {limit} levels deep.',
    remedy: 'Close the elements that are left open, or move a part into a component of its own.',
  },
  expressionTooDeep: {
    code: 'TR5002',
    severity: 'error',
    message: 'The expression is nested more than {limit} levels deep.',
    remedy: 'Compute the value in the class.',
  },
  tooManyBranches: {
    code: 'TR5003',
    severity: 'error',
    message: '@{block} has more than {limit} branches.',
    remedy: 'Split it into several blocks, or look the content up in the class.',
  },
  tooManyPlaceholders: {
    code: 'TR5004',
    severity: 'error',
    message: 'The message has more than {limit} tags, blocks and interpolations.',
    remedy: "Mark its parts with 'i18n' one by one.",
  },
} as const satisfies Record<string, DiagnosticKind>;
