/** Turns arbitrary text into pieces of JavaScript in which it stays text. */

const NEEDS_ESCAPE = /[^ !#-[\]-~]/;
const STRING_ESCAPES = /[^ !#-[\]-~]/g;
const UNLIKE_JSON = /[^\t\n\r -~]/;
const TEMPLATE_ESCAPES = /[\\`\r\u2028\u2029\p{Surrogate}]|\$\{/gu;
const ASCII_IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$\u200c\u200d]*$/u;

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  '`': '\\`',
  '${': '$\\{',
  '\\': '\\\\',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\v': '\\v',
};

function escapeOf(text: string): string {
  return (
    SHORT_ESCAPES[text] ?? `\\u${text.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
  );
}

/** A double-quoted string literal of printable ASCII, which survives any file encoding. */
export function quote(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return `"${text}"`;
  return UNLIKE_JSON.test(text)
    ? `"${text.replace(STRING_ESCAPES, escapeOf)}"`
    : JSON.stringify(text);
}

/** What to write between backticks so that the value is `text`. */
export function templateText(text: string): string {
  return text.replace(TEMPLATE_ESCAPES, escapeOf);
}

/** Text that cannot end the block comment it stands in. */
export function commentText(text: string): string {
  return text.replaceAll('*/', '*\\/');
}

/** Whether `text` can follow a dot, or be a key without quotes. */
export function isIdentifierName(text: string): boolean {
  return ASCII_IDENTIFIER.test(text) || IDENTIFIER.test(text);
}

/** A key of an object literal. Only the computed form of `__proto__` defines a property. */
export function propertyKey(key: string, quoted = false, asWritten = false): string {
  if (key === '__proto__' && !asWritten) return '["__proto__"]';
  return !quoted && isIdentifierName(key) ? key : quote(key);
}
