/** `a?.b` with the meaning that it had before Angular 22: `a == null ? null : a.b`. */
import {VIEWS} from '../../../1-foundations/diagnostics/catalogue/views.ts';
import {diagnose, DiagnosticError} from '../../../1-foundations/diagnostics/diagnostic.ts';
import * as js from '../../../1-foundations/javascript/build.ts';
import type {Call, TemplateExpression, Index, Member} from '../../../2-parsing/expression/ast.ts';
import type {Location} from '../../../1-foundations/text/source.ts';
import {type LateName, lateName} from '../ir.ts';
import type {Temporaries} from './temporaries.ts';

export type Access = Member | Index | Call;

export const BUILTINS = {any: '$any', nullSafe: '$safeNavigationMigration'} as const;

/** A chain in the key of a chain is written twice, so that output can double with each level. */
const MOST_REPEATED_ACCESSES = 200_000;

/** The translator's side of the work. */
export interface Operands {
  translate(node: TemplateExpression): js.Expression;
  access(receiver: js.Expression, link: Access): js.Expression;
  /** The argument, if `node` calls one of `BUILTINS`. */
  builtinArgument(node: TemplateExpression): TemplateExpression | null;
  memoizesLiterals(): boolean;
  locate(node: TemplateExpression): Location;
}

export class NullSafeChains {
  /** True while an operand that was tested is written out again for its access. */
  isRepeating = false;
  readonly #operands: Operands;
  readonly #temporaries: Temporaries;
  #depth = 0;
  #repeatedAccesses = 0;
  readonly #held = new Map<Access, LateName>();

  constructor(operands: Operands, temporaries: Temporaries) {
    this.#operands = operands;
    this.#temporaries = temporaries;
  }

  translate(last: Access): js.Expression {
    const links: Access[] = [];
    let node: TemplateExpression = last;
    while (node.kind === 'member' || node.kind === 'index' || node.kind === 'call') {
      links.push(node);
      node = this.#bare(node.kind === 'call' ? node.callee : node.object);
    }
    const base = node;
    const start = (): js.Expression => this.#operands.translate(base);
    if (this.#depth++ === 0) this.#repeatedAccesses = 0;
    const result = this.#follow(start, this.#isCostly(base), links.reverse(), 0);
    this.#depth--;
    return result;
  }

  /** `start` gives the receiver of `links[from]`, each time it is called. */
  #follow(
    start: () => js.Expression,
    isCostly: boolean,
    links: readonly Access[],
    from: number,
    tested = -1,
  ): js.Expression {
    let to = from;
    for (; to < links.length && (to === tested || !links[to].optional); to++) {
      const link = links[to];
      isCostly ||= link.kind === 'call' || (link.kind === 'index' && this.#isCostly(link.key));
    }
    const receiver = (): js.Expression =>
      links.slice(from, to).reduce((object, link) => this.#access(object, link), start());
    if (to === links.length) return receiver();
    const [test, again] = isCostly
      ? this.#hold(links[to], receiver)
      : [receiver(), () => this.#repeat(receiver)];
    const rest = this.#follow(again, false, links, to, to);
    return js.conditional(js.binary(test, '==', js.NULL), js.NULL, rest);
  }

  #access(object: js.Expression, link: Access): js.Expression {
    if (this.isRepeating && ++this.#repeatedAccesses > MOST_REPEATED_ACCESSES) {
      const values = {limit: MOST_REPEATED_ACCESSES};
      throw new DiagnosticError(diagnose(VIEWS.tooRepetitive, this.#operands.locate(link), values));
    }
    return this.#operands.access(object, link);
  }

  /** Evaluates `receiver` once, into a temporary. */
  #hold(link: Access, receiver: () => js.Expression): [js.Expression, () => js.Expression] {
    const temporaries = this.#temporaries;
    const earlier = this.isRepeating ? this.#held.get(link) : undefined;
    const variable = earlier ?? lateName();
    this.#held.set(link, variable);
    const value = earlier ? temporaries.read(variable) : receiver();
    return [temporaries.write(variable, value), () => temporaries.read(variable)];
  }

  #repeat(receiver: () => js.Expression): js.Expression {
    const was = this.isRepeating;
    this.isRepeating = true;
    const value = receiver();
    this.isRepeating = was;
    return value;
  }

  #bare(node: TemplateExpression): TemplateExpression {
    const inner = node.kind === 'nonNull' ? node.operand : this.#operands.builtinArgument(node);
    return inner ? this.#bare(inner) : node;
  }

  /** Whether ngc would rather hold the value than write `node` twice. */
  #isCostly(whole: TemplateExpression): boolean {
    const node = this.#bare(whole);
    switch (node.kind) {
      case 'pipe':
        return node.args.length < 4;
      case 'array':
      case 'object':
        return !this.#operands.memoizesLiterals();
      case 'unary':
        return (
          node.operator !== 'typeof' && node.operator !== 'void' && this.#isCostly(node.operand)
        );
      case 'update':
      case 'parenthesized':
        return this.#isCostly(node.operand);
      case 'binary':
        return this.#isCostly(node.left) || this.#isCostly(node.right);
      case 'assignment':
        return this.#isCostly(node.target) || this.#isCostly(node.value);
      case 'conditional':
        return [node.test, node.whenTrue, node.whenFalse].some((part) => this.#isCostly(part));
      case 'member':
      case 'index':
      case 'call':
        if (this.#hasOptionalLink(node)) return false;
        if (node.kind === 'call') return true;
        return this.#isCostly(node.object) || (node.kind === 'index' && this.#isCostly(node.key));
      default:
        return false;
    }
  }

  #hasOptionalLink(last: Access): boolean {
    let node: TemplateExpression = last;
    while (node.kind === 'member' || node.kind === 'index' || node.kind === 'call') {
      if (node.optional) return true;
      node = this.#bare(node.kind === 'call' ? node.callee : node.object);
    }
    return false;
  }
}
