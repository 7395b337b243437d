/**
 * Asks TypeScript whether values are signals, with no round trip: `(value) satisfies NoSignal`
 * fails for a signal, and the error comes back with all the others.
 */
import {EXTENDED} from '../../1-foundations/diagnostics/catalogue/extended.ts';
import {TEMPLATES} from '../../1-foundations/diagnostics/catalogue/templates.ts';
import {diagnose} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {TemplateExpression, Identifier, Member} from '../../2-parsing/expression/ast.ts';
import type {Listener} from '../../2-parsing/template/ast.ts';
import type {Local} from '../locals.ts';
import {wholeValue} from '../locate.ts';
import type {CheckedTemplate} from '../checked-template.ts';

import type {Question} from './marks.ts';
import type {CheckBlock, Routine} from './routine.ts';
import type {Variables} from './variables.ts';

type Read = Identifier | Member;

/** Members that a signal has, so that reading them from it rather than its value compiles. */
const SIGNAL_MEMBERS = new Set(['name', 'length', 'prototype', 'set', 'update', 'asReadonly']);

export class SignalQuestions {
  readonly #routine: Routine;
  readonly #subject: CheckedTemplate;
  readonly #variables: Variables;
  readonly #severity: 'error' | 'warning' | null;

  constructor(routine: Routine, subject: CheckedTemplate, variables: Variables) {
    this.#routine = routine;
    this.#subject = subject;
    this.#variables = variables;
    this.#severity = routine.options.severityOf('interpolatedSignalNotInvoked');
  }

  /** Checks an expression whose value is shown. `deep` looks into `?:`, `!` and parentheses. */
  evaluate(node: TemplateExpression, deep: boolean, block: CheckBlock): void {
    const code = this.#variables.expressions.bare(node);
    const isPlain = this.#severity && isRead(node) && !this.#localOf(node);
    if (!isPlain) {
      block.evaluate(code);
      return this.inspect(node, deep, block);
    }
    block.mention(this.#ask(code, this.#notCalled(node)));
    const receiver = this.#aboutReceiver(node);
    if (receiver) block.mention(receiver);
  }

  /** For an expression that other code checks. */
  inspect(node: TemplateExpression, deep: boolean, block: CheckBlock): void {
    const code = this.#severity && this.#about(node, deep);
    if (code) block.evaluate(code);
  }

  /** A two-way binding can write to a variable or `@let` only through the signal that it holds. */
  requireWritable(local: Local, listener: Listener): void {
    this.#routine.awaitsAnswers = true;
    const location = this.#subject.locate(wholeValue(this.#subject.template, listener));
    const error = diagnose(TEMPLATES.variableBoundTwoWay, location, {name: local.name});
    this.#askAtDeclaration(local, (isSignal) => (isSignal ? null : error));
  }

  #about(node: TemplateExpression, deep: boolean): string {
    if (isRead(node)) return joined(this.#aboutRead(node), this.#aboutReceiver(node));
    if (node.kind === 'unary' && node.operator === '!') {
      return isRead(node.operand) ? this.#about(node.operand, false) : '';
    }
    if (!deep) return '';
    if (node.kind === 'parenthesized' || node.kind === 'nonNull') {
      return this.#about(node.operand, true);
    }
    if (node.kind !== 'conditional') return '';
    const [test, whenTrue, whenFalse] = [node.test, node.whenTrue, node.whenFalse].map((part) =>
      this.#about(part, true),
    );
    if (!whenTrue && !whenFalse) return test;
    const condition = this.#silently(this.#variables.expressions.operand(node.test));
    return joined(test, `${condition}?(${whenTrue || 0}):(${whenFalse || 0})`);
  }

  #aboutReceiver(node: Read): string {
    const isSuspect = node.kind === 'member' && SIGNAL_MEMBERS.has(node.name);
    return isSuspect && isRead(node.object) ? this.#aboutRead(node.object) : '';
  }

  #aboutRead(node: Read): string {
    const local = this.#localOf(node);
    if (!local)
      return this.#ask(
        this.#silently(this.#variables.expressions.bare(node)),
        this.#notCalled(node),
      );
    this.#askAtDeclaration(local, this.#notCalled(node));
    return '';
  }

  /** Of a variable it is the declared type that counts, whatever narrows it later. */
  #askAtDeclaration(local: Local, question: Question): void {
    const declared = local.kind !== 'reference' && this.#variables.declarationOf(local);
    if (declared) declared.block.mention(this.#ask(declared.name, question));
  }

  #localOf(node: Read): Local | undefined {
    return node.kind === 'identifier' ? this.#subject.locals.uses.get(node)?.local : undefined;
  }

  #silently(code: string): string {
    return this.#routine.marker.silent(code);
  }

  #ask(code: string, question: Question): string {
    return this.#routine.marker.ask(
      `${code} satisfies ${this.#routine.imports.noSignal()}`,
      question,
    );
  }

  #notCalled(node: Read): Question {
    return (isSignal) => {
      const severity = this.#severity;
      if (!isSignal || !severity) return null;
      const location = this.#subject.locate(node.kind === 'member' ? node.nameSpan : node);
      return diagnose({...EXTENDED.signalNotCalled, severity}, location, {name: node.name});
    };
  }
}

function isRead(node: TemplateExpression): node is Read {
  return node.kind === 'identifier' || (node.kind === 'member' && !node.optional);
}

function joined(first: string, second: string): string {
  return first && second ? `${first},${second}` : first || second;
}
