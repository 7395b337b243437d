/**
 * Values that a template shows or tests, and that may be signals or functions it forgot to call.
 * There are too many to ask TypeScript about each. `value satisfies Inert` fails for the few that
 * may be one, the error comes back with all the others, and only those are asked about.
 */
import {EXTENDED} from '../../1-foundations/diagnostics/catalogue/extended.ts';
import {TEMPLATES} from '../../1-foundations/diagnostics/catalogue/templates.ts';
import {diagnose} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {TemplateExpression, Identifier, Member} from '../../2-parsing/expression/ast.ts';
import type {Listener} from '../../2-parsing/template/ast.ts';
import type {Local} from '../locals.ts';
import {wholeValue} from '../locate.ts';
import {variableWrite} from '../options.ts';
import type {CheckedTemplate} from '../checked-template.ts';
import type {TypeQuestion} from '../result.ts';
import type {CheckBlock} from './block.ts';
import {isEmptyArray} from './expressions.ts';
import {join, ts, type Snippet} from './fragments.ts';
import type {Routine} from './routine.ts';
import type {Variables} from './variables.ts';

type Read = Identifier | Member;

/** Members that a signal has, so that reading them from it rather than its value compiles. */
const SIGNAL_MEMBERS = new Set(['name', 'length', 'prototype', 'set', 'update', 'asReadonly']);

export class ShownValues {
  readonly #routine: Routine;
  readonly #subject: CheckedTemplate;
  readonly #variables: Variables;
  readonly #signals: 'error' | 'warning' | null;
  readonly #functions: 'error' | 'warning' | null;

  constructor(routine: Routine, subject: CheckedTemplate, variables: Variables) {
    this.#routine = routine;
    this.#subject = subject;
    this.#variables = variables;
    this.#signals = routine.options.severityOf('interpolatedSignalNotInvoked');
    this.#functions = routine.options.severityOf('uninvokedFunctionInTextInterpolation');
  }

  /** Checks one expression of an interpolation. */
  evaluatePart(node: TemplateExpression, block: CheckBlock): void {
    const code = this.#variables.expressions.bare(node);
    if (isRead(node) && !this.#localOf(node)) return this.#evaluateRead(node, code, true, block);
    block.evaluate(code);
    this.inspectPart(node, block);
  }

  /** Checks the value of a binding to the DOM. */
  evaluateBinding(node: TemplateExpression, block: CheckBlock): void {
    const {expressions} = this.#variables;
    if (isRead(node) && !this.#localOf(node)) {
      return this.#evaluateRead(node, expressions.bare(node), false, block);
    }
    const code = this.#about(node, this.#routine.options.has.signalsFoundInConditionals);
    expressions.bind(node, block);
    if (code) block.evaluate(code);
  }

  /** For a part of an interpolation that other code checks. */
  inspectPart(node: TemplateExpression, block: CheckBlock): void {
    if (!isRead(node) || this.#localOf(node)) return this.inspectTest(node, block);
    const code = both(this.#askAbout(node, true), this.#aboutReceiver(node));
    if (code) block.evaluate(code);
  }

  /** For the head of an `@if` or `@switch`. */
  inspectTest(node: TemplateExpression, block: CheckBlock): void {
    const code = this.#about(node, false);
    if (code) block.evaluate(code);
  }

  /** A two-way binding can write to a variable or `@let` only through the signal that it holds. */
  requireWritable(local: Local, listener: Listener): void {
    const declared = local.kind !== 'reference' && this.#variables.declarationOf(local);
    if (!declared) return;
    const location = this.#subject.locate(wholeValue(this.#subject.template, listener));
    const kind = variableWrite(TEMPLATES.variableBoundTwoWay, this.#routine.options);
    const report = () => diagnose(kind, location, {name: local.name});
    const question: TypeQuestion = {trait: 'signal', reportedIf: false, report};
    declared.block.evaluate(this.#routine.marker.probe(declared.name, [question]));
  }

  #evaluateRead(node: Read, code: Snippet, isPart: boolean, block: CheckBlock): void {
    const asking = this.#ask(code, this.#questionsOn(node, isPart));
    block.evaluate(both(asking || code, this.#aboutReceiver(node)));
  }

  /** `deep` looks into `?:`, `!` and parentheses. */
  #about(node: TemplateExpression, deep: boolean): Snippet {
    if (!this.#signals) return '';
    if (isRead(node)) return both(this.#askAbout(node, false), this.#aboutReceiver(node));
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
    const condition = this.#routine.marker.silent(this.#variables.expressions.operand(node.test));
    return both(test, ts`${condition}?(${whenTrue || '0'}):(${whenFalse || '0'})`);
  }

  #aboutReceiver(node: Read): Snippet {
    const isSuspect = node.kind === 'member' && !node.optional && SIGNAL_MEMBERS.has(node.name);
    return isSuspect && isRead(node.object) ? this.#askAbout(node.object, false) : '';
  }

  /** Of a variable it is the declared type that counts, whatever narrows it later. */
  #askAbout(node: Read, isPart: boolean): Snippet {
    const questions = this.#questionsOn(node, isPart);
    if (questions.length === 0) return '';
    const local = this.#localOf(node);
    if (!local) {
      const code = this.#routine.marker.silent(this.#variables.expressions.bare(node));
      return this.#ask(code, questions);
    }
    if (local.kind === 'reference' || !this.#routine.options.has.signalsFoundInVariables) return '';
    // Merely to read an empty array, whose type is yet to be found, is an error.
    if (local.kind === 'let' && isEmptyArray(local.node.value)) return '';
    const declared = this.#variables.declarationOf(local);
    if (declared) declared.block.evaluate(this.#ask(declared.name, questions));
    return '';
  }

  #localOf(node: Read): Local | undefined {
    return node.kind === 'identifier' ? this.#subject.locals.uses.get(node)?.local : undefined;
  }

  #ask(code: Snippet, questions: readonly TypeQuestion[]): Snippet {
    const {marker, imports} = this.#routine;
    if (questions.length === 0) return '';
    // In the source itself, a `@ts-nocheck` would keep the error from coming.
    if (imports.inline) return marker.probe(code, questions);
    const inert = imports.inertType(this.#functions ? 'callable' : 'signal');
    return ts`${marker.screened(code, questions)} satisfies ${inert}`;
  }

  #questionsOn(node: Read, isPart: boolean): TypeQuestion[] {
    const questions: TypeQuestion[] = [];
    const add = (trait: 'signal' | 'callable', severity: 'error' | 'warning'): void => {
      const kind = trait === 'signal' ? EXTENDED.signalNotCalled : EXTENDED.shownFunction;
      const span = node.kind === 'member' ? node.nameSpan : node;
      const report = () =>
        diagnose({...kind, severity}, this.#subject.locate(span), {name: node.name});
      questions.push({trait, reportedIf: true, report});
    };
    if (this.#signals && !(node.kind === 'member' && node.optional)) add('signal', this.#signals);
    if (this.#functions && isPart) add('callable', this.#functions);
    return questions;
  }
}

function isRead(node: TemplateExpression): node is Read {
  return node.kind === 'identifier' || node.kind === 'member';
}

function both(first: Snippet, second: Snippet): Snippet {
  return first && second ? join([first, second]) : first || second;
}
