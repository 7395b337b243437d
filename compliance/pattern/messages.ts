/** The macros that stand for the code of a translatable message. Arguments are parsed, never run. */
import {parseSync, type Node} from 'oxc-parser';
import {keyName} from '../../compiler/3-analysis/resolve/nodes.ts';
import {CaseError} from '../files.ts';
import {tokenOf, type PatternToken} from './tokens.ts';

export const MESSAGE_MACROS: ReadonlySet<string> = new Set([
  '__i18nMsg__',
  '__i18nMsgWithPostprocess__',
  '__i18nIcuMsg__',
]);

/** A name, the code of its value, and for an ICU the id of its own message. */
type Placeholder = readonly string[];

interface Message {
  readonly text: string;
  readonly placeholders: readonly Placeholder[];
  readonly originalCode: readonly Placeholder[];
  readonly meta: Readonly<Record<string, string | undefined>>;
  /** Null where the message is not post-processed. */
  readonly replacements: readonly Placeholder[] | null;
}

/** `offset` is just after the macro's name. `key` tells this message's variables from others'. */
export function expandMessage(
  macro: string,
  text: string,
  offset: number,
  line: number,
  key: string,
): {tokens: PatternToken[]; end: number} {
  try {
    const end = endOfArguments(text, offset);
    const message = messageOf(macro, parseArguments(text.slice(offset, end)));
    return {tokens: piecesOf(message, key).map((piece) => tokenOf(piece, line)), end};
  } catch (error) {
    throw error instanceof CaseError ? new CaseError(`${line}: ${macro} ${error.message}`) : error;
  }
}

function endOfArguments(text: string, start: number): number {
  if (text[start] !== '(') throw new CaseError('needs arguments.');
  let [depth, quote] = [0, ''];
  for (let offset = start; offset < text.length; offset++) {
    const character = text[offset];
    if (character === '\\') offset++;
    else if (quote) quote = character === quote ? '' : quote;
    else if ('\'"`'.includes(character)) quote = character;
    else if ('([{'.includes(character) && ++depth > 8) throw new CaseError('is nested too deeply.');
    else if (')]}'.includes(character) && --depth === 0) return offset + 1;
  }
  throw new CaseError('is not closed.');
}

function parseArguments(written: string): readonly Node[] {
  const {program, errors} = parseSync('macro.js', `macro${written}`);
  const [statement] = program.body;
  if (
    errors.length === 0 &&
    statement.type === 'ExpressionStatement' &&
    statement.expression.type === 'CallExpression'
  ) {
    return statement.expression.arguments;
  }
  throw new CaseError(`has malformed arguments. ${errors[0]?.message ?? ''}`);
}

function messageOf(macro: string, [text, ...rest]: readonly Node[]): Message {
  const pairs = (node: Node | undefined): Placeholder[] =>
    itemsOf(node).map((item) => {
      const pair = itemsOf(item).map(stringOf);
      if (pair.length < 2) throw new CaseError('needs a name and a value for each placeholder.');
      return pair;
    });
  const strings = (node: Node | undefined): string[][] =>
    [...fieldsOf(node)].map(([name, value]) => [name, stringOf(value)]);
  const isIcu = macro === '__i18nIcuMsg__';
  return {
    text: stringOf(text),
    placeholders: isIcu ? [] : pairs(rest[0]),
    originalCode: strings(fieldsOf(rest[1]).get('original_code')),
    meta: isIcu ? {} : Object.fromEntries(strings(rest[2])),
    replacements: macro === '__i18nMsg__' ? null : pairs(rest[isIcu ? 0 : 3]),
  };
}

function stringOf(node: Node | undefined): string {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  const isRaw =
    node?.type === 'TaggedTemplateExpression' &&
    node.tag.type === 'MemberExpression' &&
    keyName(node.tag.property) === 'raw';
  const template = isRaw ? node.quasi : node;
  if (template?.type !== 'TemplateLiteral' || template.expressions.length > 0) {
    throw new CaseError('needs a literal string here.');
  }
  const {raw, cooked} = template.quasis[0].value;
  return isRaw ? raw : (cooked ?? raw);
}

function itemsOf(node: Node | undefined): Node[] {
  if (node && node.type !== 'ArrayExpression') throw new CaseError('needs an array here.');
  return node?.elements.filter((item) => item !== null) ?? [];
}

function fieldsOf(node: Node | undefined): Map<string, Node> {
  if (node && node.type !== 'ObjectExpression') throw new CaseError('needs an object here.');
  return new Map(
    node?.properties.map((field) => {
      const name = field.type === 'Property' && keyName(field.key, field.computed);
      if (!name) throw new CaseError('needs plain keys in its objects.');
      return [name, field.value];
    }),
  );
}

/** Each piece is matched as it stands, with any white space before it. */
function piecesOf(message: Message, key: string): string[] {
  const {text, placeholders, originalCode, meta, replacements} = message;
  const [variable, constant] = [`$message ${key}$`, `$constant ${key}$`];
  const words = (code: string): string[] => code.split(' ');
  const tags = [
    ...(meta.desc ? ['*', `@desc ${meta.desc}`] : ['*', '@suppress {msgDescriptions}']),
    ...(meta.meaning ? ['*', `@meaning ${meta.meaning}`] : []),
  ];
  const values = placeholders.length > 0 ? [',', ...objectOf(placeholders, valueOf)] : [];
  const options =
    originalCode.length > 0
      ? [...words(', { original_code :'), ...objectOf(originalCode, quoted), '}']
      : [];
  const replaced = replacements?.length ? [',', ...objectOf(replacements, valueOf)] : [];
  const statements = [
    ['let', variable, ';'],
    words('if ( typeof ngI18nClosureMode !== "undefined" && ngI18nClosureMode ) {'),
    ['/**', ...tags, '*/', 'const', constant, ...words('= /* @ts-ignore */ goog . getMsg')],
    ['(', quoted(text), ...values, ...options, ')', ';'],
    [variable, '=', constant, ...words('; } else { /* @ts-ignore */')],
    [variable, '=', '$localize', ...templateOf(message), ';', '}'],
  ];
  const postprocess = [variable, ...words('= IDENT . ɵɵi18nPostprocess ('), variable, ...replaced];
  return [...statements.flat(), ...(replacements ? [...postprocess, ')', ';'] : [])];
}

/** The macros' strings are code already, but for their quotes. */
const quoted = (code: string): string =>
  `"${code.replace(/\\.|["\n]/gs, (part) => (part === '"' ? '\\"' : part === '\n' ? '\\n' : part))}"`;

const valueOf = (code: string): string => (/^\$\w+\$$/.test(code) ? code : quoted(code));

function objectOf(entries: readonly Placeholder[], show: (code: string) => string): string[] {
  const fields = entries.flatMap(([name, value]) => [',', quoted(name), ':', show(value)]);
  return ['{', ...fields.slice(1), '}'];
}

/** `:meaning|description@@id:text ${value}:NAME@@id: text` */
function templateOf({text, placeholders, meta: {meaning, desc = '', id}}: Message): string[] {
  const header = `${meaning ? `${meaning}|` : ''}${desc}${id ? `@@${id}` : ''}`;
  const [first, ...rest] = text.split(/\{\$(\w+)\}/);
  const pieces = [`\`${header && `:${header}:`}${first}`];
  for (let index = 0; index < rest.length; index += 2) {
    const [name, value, messageId] = placeholders.find(([each]) => each === rest[index]) ?? [];
    if (name === undefined) throw new CaseError(`has no value for {$${rest[index]}}.`);
    const upper = name.replace(/[A-Z]/g, '_$&').toUpperCase();
    pieces[pieces.length - 1] += '${';
    pieces.push(
      valueOf(value),
      `}:${upper}${messageId ? `@@${messageId}` : ''}:${rest[index + 1]}`,
    );
  }
  pieces[pieces.length - 1] += '`';
  return pieces;
}
