/** Replaces each `$localize` template with a plain one in the locale's words. */
import MagicString from 'magic-string';
import {parseSync, Visitor, type TaggedTemplateExpression} from 'oxc-parser';
import {quote} from '../../../../compiler/1-foundations/javascript/escape.ts';
import type {ScriptStep} from '../../../../compiler/7-programs/application/esbuild-scripts.ts';
import {type Problem, problemIn} from '../../../../compiler/7-programs/application/problems.ts';
import {readMessage, translate} from './message.ts';
import type {Locale} from './translations.ts';

export interface Localized {
  readonly text: string;
  readonly errors: readonly string[];
  /** The messages that kept their own words for want of a translation. */
  readonly missing: readonly string[];
}

export const localizing =
  (locale: Locale, ifMissing: string): ScriptStep =>
  (path, script) => {
    if (!script.text.includes('$localize')) return script;
    const {text, errors, missing} = localizeScript(script.text, locale);
    const inFile = (messages: readonly string[]): Problem[] =>
      messages.map((message) => problemIn(path, message));
    return {
      text,
      map: script.map,
      errors: inFile([...errors, ...(ifMissing === 'error' ? missing : [])]),
      warnings: inFile(ifMissing === 'warning' ? missing : []),
    };
  };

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
