/** Declares the variables that hold a component's translated messages. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {ConstantPool} from '../../../1-foundations/javascript/pool.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {ComponentMetadata} from '../../../3-analysis/metadata/model.ts';
import type {Message} from '../../../2-parsing/i18n/ast.ts';
import {byView, type RequiredConstants} from '../build/required-constants.ts';
import {identifierOf, invoke} from '../instructions.ts';
import {refusal} from '../refusal.ts';
import {localized} from './localize.ts';
import {closureName, closureText, type Piece, piecesOf, upperName} from './text.ts';
import {ESCAPE, markerText, STAGES, type RuntimeMessage} from './translation.ts';

/** Later messages get a function each, to keep `consts` within what TypeScript will analyse. */
const MOST_INLINE_MESSAGES = 250;

const CLOSURE_MODE = js.name('ngI18nClosureMode');
const IN_CLOSURE_MODE = js.binary(
  js.binary(
    {kind: 'unary', operator: 'typeof', operand: CLOSURE_MODE},
    '!==',
    js.literal('undefined'),
  ),
  '&&',
  CLOSURE_MODE,
);

type Values = Map<string, js.Expression>;

export class MessageDeclarations {
  /** Run before `consts` is read. */
  readonly statements: js.Statement[] = [];
  readonly #component: ComponentMetadata;
  readonly #pool: ConstantPool;
  readonly #mostInline: number;
  readonly #positions = new Map<RuntimeMessage, number>();

  constructor(component: ComponentMetadata, pool: ConstantPool, {has}: Release) {
    this.#mostInline = has.messageFunctions ? MOST_INLINE_MESSAGES : Infinity;
    this.#component = component;
    this.#pool = pool;
  }

  /** Declares every message, and returns those that are not part of another. */
  declareAll({messages}: RequiredConstants): RuntimeMessage[] {
    const outermost: RuntimeMessage[] = [];
    for (const {stage, translation} of byView(messages.sort((a, b) => a.stage - b.stage))) {
      if (this.#positions.has(translation)) continue;
      this.#positions.set(translation, this.#positions.size);
      if (stage !== STAGES.icu) outermost.push(translation);
    }
    for (const translation of outermost) this.#declare(translation);
    return outermost;
  }

  #declare(translation: RuntimeMessage): js.Expression {
    const {values, replacements, hasLists} = this.#valuesOf(translation);
    const closureVariable = this.#closureVariable(translation.message);
    const name = this.#pool.uniqueName('i18n_');
    const inline = (this.#positions.get(translation) ?? 0) < this.#mostInline;
    const variableName = inline ? name : 'msg';
    const variable = js.name(variableName);
    const statements = [
      js.variable(variableName),
      this.#lookUp(translation.message, values, variable, closureVariable),
    ];
    if (hasLists || replacements.size > 0) {
      const args = replacements.size > 0 ? [objectOf(sorted(replacements), upperName)] : [];
      statements.push(assignment(variable, invoke('i18nPostprocess', [variable, ...args])));
    }
    if (inline) {
      this.statements.push(...statements);
      return (translation.reference = variable);
    }
    statements.push(js.returns(variable));
    this.#pool.statements.push({kind: 'function', name, params: [], body: statements});
    return (translation.reference = js.call(js.name(name)));
  }

  /** A placeholder with several meanings holds a list, which postprocessing takes apart. */
  #valuesOf({markers, icuValues, icus}: RuntimeMessage): {
    values: Values;
    replacements: Values;
    hasLists: boolean;
  } {
    const values: Values = new Map();
    const replacements: Values = new Map();
    let hasLists = false;
    for (const [name, uses] of markers) {
      const texts = uses.sort(byRank).map(({marker}) => markerText(marker));
      hasLists ||= texts.length > 1;
      values.set(name, js.literal(texts.length > 1 ? `[${texts.join('|')}]` : texts[0]));
    }
    for (const [name, text] of icuValues) replacements.set(name, js.literal(text));
    const declared = new Map<string, js.Expression[]>();
    for (const {placeholder, translation} of icus.sort(byRank)) {
      if (!declared.has(placeholder)) declared.set(placeholder, []);
      declared.get(placeholder)?.push(this.#declare(translation));
    }
    for (const [name, references] of declared) {
      const repeated = references.length > 1;
      values.set(name, repeated ? js.literal(`${ESCAPE}I18N_EXP_${name}${ESCAPE}`) : references[0]);
      if (repeated) replacements.set(name, js.array(references));
    }
    return {values: sorted(values), replacements, hasLists};
  }

  /** Closure wants a message's variable to start with `MSG_` and to be unique in the program. */
  #closureVariable({id}: Message): string {
    const {contextPath, i18nUseExternalIds} = this.#component;
    const file = `${contextPath.replace(/[^A-Za-z0-9]/g, '_').toUpperCase()}_`;
    if (!i18nUseExternalIds) return this.#pool.uniqueName(`MSG_${file}`);
    return `MSG_EXTERNAL_${identifierOf(id)}$$${this.#pool.uniqueName(file)}`;
  }

  #lookUp(message: Message, values: Values, variable: js.Expression, name: string): js.Statement {
    const {source} = this.#component.template;
    const pieces = piecesOf(message.parts);
    const byUpperName = new Map([...values].map(([key, value]) => [upperName(key), value]));
    const valueOf = (placeholder: string): js.Expression => {
      const value = byUpperName.get(upperName(placeholder));
      if (value) return value;
      throw refusal('untranslatable', source.locate(message));
    };
    const closure = js.constant(name, this.#getMsg(message, pieces, values));
    return js.when(
      IN_CLOSURE_MODE,
      [{...closure, doc: closureDoc(message)}, assignment(variable, js.name(name))],
      [{...assignment(variable, localized(message, pieces, valueOf, source)), unchecked: true}],
    );
  }

  #getMsg(message: Message, pieces: readonly Piece[], values: Values): js.Expression {
    const args = [js.literal(closureText(pieces))];
    if (values.size > 0) {
      const written: Values = new Map();
      for (const name of values.keys()) written.set(name, js.literal(this.#written(message, name)));
      args.push(
        objectOf(values, closureName),
        js.object({original_code: objectOf(written, closureName)}),
      );
    }
    return {...js.call(js.member(js.name('goog'), 'getMsg'), args), unchecked: true};
  }

  /** A placeholder as it stands in the template's file, escapes and all. */
  #written({placeholders, subMessages}: Message, name: string): string {
    const {source} = this.#component.template;
    const span = placeholders.get(name) ?? subMessages.get(name)?.parts[0];
    if (!span) return '';
    if (source.origin === 'computed') return source.text.slice(span.start, span.end);
    const {file, start, end} = source.locate(span);
    return file.text.slice(start, end);
  }
}

const byRank = (a: {rank: number}, b: {rank: number}): number => a.rank - b.rank;

const assignment = (target: js.Expression, value: js.Expression): js.Statement =>
  js.statement(js.binary(target, '=', value));

const sorted = (values: Values): Values =>
  new Map([...values].sort(([a], [b]) => (`${a},` < `${b},` ? -1 : 1)));

function objectOf(values: Values, keyOf: (name: string) => string): js.Expression {
  const byKey = new Map([...values].map(([name, value]) => [keyOf(name), value]));
  return {
    kind: 'object',
    properties: [...byKey].map(([key, value]) => ({key, value, quoted: true})),
  };
}

function closureDoc({description, meaning}: Message): string[] {
  const tag = (name: string, text: string): string[] =>
    `@${name} ${text.replaceAll('@', '\\@')}`.split('\n');
  return [
    ...(description ? tag('desc', description) : ['@suppress {msgDescriptions}']),
    ...(meaning ? tag('meaning', meaning) : []),
  ];
}
