/** Replaces each `$localize` template with a plain one in the locale's words. */
import fs from 'node:fs';
import path from 'node:path';
import type {PartialMessage, Plugin} from 'esbuild';
import MagicString from 'magic-string';
import {parseSync, Visitor, type TaggedTemplateExpression} from 'oxc-parser';
import {quote} from '../../../../compiler/javascript/escape.ts';
import {readMessage, translate} from './message.ts';
import type {Locale} from './translations.ts';

export interface Localized {
  readonly text: string;
  readonly errors: readonly string[];
  /** The messages that kept their own words for want of a translation. */
  readonly missing: readonly string[];
}

export const localize = (root: string, locale: Locale, ifMissing: string): Plugin => ({
  name: 'localize',
  setup({onLoad}) {
    onLoad({filter: /\.[cm]?js$/}, ({path: file}) => {
      const original = fs.readFileSync(file, 'utf8');
      if (!/\$localize\s*`/.test(original)) return undefined;
      const {text, errors, missing} = localizeScript(original, locale);
      const say = (texts: readonly string[]): PartialMessage[] =>
        texts.map((each) => ({text: `${path.relative(root, file)}: ${each}`}));
      return {
        contents: text,
        errors: say([...errors, ...(ifMissing === 'error' ? missing : [])]),
        warnings: say(ifMissing === 'warning' ? missing : []),
      };
    });
  },
});

/**
 * The expressions stay where they are, so they run once and in order however a translation uses
 * them. Lines keep their numbers for the file's source map, and none comes to start with a
 * parenthesis, which would continue the line before:
 *
 *   $localize`Hi ${user}:NAME:`    "".concat(((...v) => "Salut " + `${v[0]}`)((user)))
 */
export function localizeScript(text: string, {id, translations}: Locale): Localized {
  const edited = new MagicString(text);
  const errors: string[] = [];
  const missing: string[] = [];

  const replace = ({tag, quasi, start, end}: TaggedTemplateExpression): void => {
    if (tag.type !== 'Identifier' || tag.name !== '$localize') return;
    const message = readMessage(quasi.quasis.map(({value}) => value));
    const translation = message.ids.map((each) => translations?.get(each)).find(Boolean);
    const described = `the message ${message.ids[0]} (${JSON.stringify(message.text)})`;
    if (translations && !translation) missing.push(`'${id}' does not translate ${described}.`);
    const pieces = translate(message, translation, (name) =>
      errors.push(`'${id}' uses the placeholder ${name}, which ${described} does not have.`),
    );
    const sum = pieces.map((piece) =>
      typeof piece === 'string' ? quote(piece) : `\`\${v[${piece}]}\``,
    );
    const put = (from: number, to: number, code: string): void =>
      void edited.update(from, to, code + text.slice(from, to).replace(/[^\n]/g, ''));

    const {expressions} = quasi;
    if (expressions.length === 0) return put(start, end, quote(pieces.join('')));
    expressions.forEach((expression, index) => {
      if (index === 0)
        put(start, expression.start, `"".concat(((...v) => ${sum.join(' + ') || '""'})((`);
      const next = expressions.at(index + 1);
      put(expression.end, next?.start ?? end, next ? '), (' : ')))');
    });
  };

  const {program} = parseSync('script.js', text, {sourceType: 'unambiguous'});
  new Visitor({TaggedTemplateExpression: replace}).visit(program);
  return {text: edited.toString(), errors, missing};
}
