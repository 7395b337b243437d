/** Turns template expressions into JavaScript, in the order in which their parts are evaluated. */
import * as js from '../../../1-foundations/javascript/build.ts';
import {chainHasOptional} from '../../../1-foundations/javascript/precedence.ts';
import type * as ast from '../../../2-parsing/expression/ast.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import type {Location} from '../../../1-foundations/text/source.ts';
import {INTERPOLATE, interpolating, invoke, PURE_FUNCTION, sized} from '../instructions.ts';
import {lateName, lateNumber} from '../ir.ts';
import {refusal} from '../refusal.ts';
import {isConstant, isShared, rawOf} from './literals.ts';
import {type Access, BUILTINS, NullSafeChains, type Operands} from './null-safe.ts';
import type {Temporaries} from './temporaries.ts';
import type {Memo, BindingSite, Unit} from './unit.ts';

/** What the bare names of an expression mean. */
export interface ExpressionNames {
  /** The value of a template variable, or null when `name` is none. */
  variable(name: string): js.Expression | null;
  component(): js.Expression;
}

/** The function in which an expression stands. */
export interface EnclosingFunction {
  readonly unit: Unit;
  readonly names: ExpressionNames;
  readonly temporaries: Temporaries;
  source: EmbeddedText;
  /** Null in callbacks, which run outside change detection and keep nothing in the view. */
  site: BindingSite | null;
  /** Makes the factory of an arrow function that the view keeps. */
  readonly arrowFactory: ((node: ast.Arrow, nullSafe: boolean) => js.Expression) | null;
  /** Whether calls and literals get source-map locations. */
  readonly locates: boolean;
}

/** The most arguments, with the input, that a numbered `ɵɵpipeBind` takes. */
const MOST_PIPE_ARGUMENTS = 4;

const NO_PARAMETERS: readonly string[] = [];

export class Translator implements Operands {
  readonly #around: EnclosingFunction;
  #parameters: readonly string[];
  #nullSafe: boolean;
  #chains: NullSafeChains | null = null;

  constructor(around: EnclosingFunction, parameters = NO_PARAMETERS, nullSafe = false) {
    this.#around = around;
    this.#parameters = parameters;
    this.#nullSafe =
      nullSafe ||
      around.unit.legacyOptionalChaining ||
      !around.unit.release.has.nativeOptionalChaining;
  }

  value(node: ast.TemplateExpression | ast.Interpolation, location?: Location): js.Expression {
    if (node.kind !== 'interpolation') return this.translate(node);
    const {instruction, args} = interpolating(INTERPOLATE, node.texts, this.all(node.expressions));
    return {...invoke(instruction, args), location};
  }

  all(nodes: readonly ast.TemplateExpression[]): js.Expression[] {
    return nodes.map((node) => this.translate(node));
  }

  translate(node: ast.TemplateExpression): js.Expression {
    const result = this.#translate(node);
    if (!this.#around.locates) return result;
    const isLocated =
      result.kind === node.kind && (node.kind === 'call' || node.kind === 'literal');
    return isLocated ? {...result, location: this.locate(node)} : result;
  }

  /** The template check refuses more writes, but the linker and `--noCheck` go without it. */
  #target(node: ast.TemplateExpression): js.Expression {
    const target = this.translate(node);
    const isPlace = target.kind === 'name' || target.kind === 'member' || target.kind === 'index';
    if (isPlace && !chainHasOptional(target, false)) return target;
    throw refusal('readOnly', this.locate(node));
  }

  #translate(node: ast.TemplateExpression): js.Expression {
    switch (node.kind) {
      case 'identifier':
        if (this.#parameters.includes(node.name)) return js.name(node.name);
        return (
          this.#around.names.variable(node.name) ??
          js.member(this.#around.names.component(), node.name)
        );
      case 'this':
        return this.#around.names.component();
      case 'literal':
        return js.literal(node.value);
      case 'member':
      case 'index':
      case 'call':
        return this.#chain(node);
      case 'nonNull':
      case 'parenthesized':
        return this.translate(node.operand);
      case 'unary':
        return {kind: 'unary', operator: node.operator, operand: this.translate(node.operand)};
      case 'update': {
        const {operator, prefix} = node;
        return {kind: 'update', operator, prefix, operand: this.#target(node.operand)};
      }
      case 'binary':
        return js.binary(this.translate(node.left), node.operator, this.translate(node.right));
      case 'assignment':
        return js.binary(this.#target(node.target), node.operator, this.translate(node.value));
      case 'conditional':
        return js.conditional(
          this.translate(node.test),
          this.translate(node.whenTrue),
          this.translate(node.whenFalse),
        );
      case 'spread':
        return {kind: 'spread', operand: this.translate(node.operand)};
      case 'array':
      case 'object':
        return this.#literal(node);
      case 'pipe':
        return this.#pipe(node);
      case 'arrow':
        return this.#arrow(node);
      case 'template':
        return {
          kind: 'template',
          tag: node.tag && this.translate(node.tag),
          texts: node.texts.map((cooked) => (node.tag ? {cooked, raw: rawOf(cooked)} : {cooked})),
          expressions: this.all(node.expressions),
        };
      case 'regex': {
        const regex: js.Expression = {kind: 'regex', body: node.body, flags: node.flags};
        return isShared(node, this.#around.unit)
          ? this.#around.unit.pool.declare('_c', regex)
          : regex;
      }
      case 'chain':
        return {kind: 'sequence', expressions: this.all(node.expressions)};
      case 'empty': {
        const location = this.locate(node);
        throw refusal('missingExpression', location);
      }
    }
  }

  #chain(node: Access): js.Expression {
    const argument = this.builtinArgument(node);
    if (argument) {
      const was = this.#nullSafe;
      this.#nullSafe ||= builtinNameOf(node) === BUILTINS.nullSafe;
      const result = this.translate(argument);
      this.#nullSafe = was;
      return result;
    }
    if (this.#nullSafe) {
      return (this.#chains ??= new NullSafeChains(this, this.#around.temporaries)).translate(node);
    }
    const receiver = this.translate(node.kind === 'call' ? node.callee : node.object);
    return this.access(receiver, node, node.optional);
  }

  access(object: js.Expression, link: Access, optional = false): js.Expression {
    if (link.kind === 'member') return {kind: 'member', object, name: link.name, optional};
    if (link.kind === 'index')
      return {kind: 'index', object, key: this.translate(link.key), optional};
    return {kind: 'call', callee: object, args: this.all(link.args), optional};
  }

  builtinArgument(node: ast.TemplateExpression): ast.TemplateExpression | null {
    const name = builtinNameOf(node);
    if (name === null || node.kind !== 'call' || this.#parameters.includes(name)) return null;
    const {has} = this.#around.unit.release;
    if (name === BUILTINS.nullSafe && !has.safeNavigationMigration) return null;
    if (node.args.length === 1) return node.args[0];
    const location = this.locate(node);
    throw refusal('builtinArguments', location, name);
  }

  locate(node: ast.TemplateExpression): Location {
    return this.#around.source.locate(node);
  }

  memoizesLiterals(): boolean {
    return this.#around.site?.memoizesLiterals ?? false;
  }

  /** `[a, 1]` becomes `ɵɵpureFunction1(3, _c0, ctx.a)`, with `const _c0 = a0 => [a0, 1]`. */
  #literal(node: ast.ArrayLiteral | ast.ObjectLiteral): js.Expression {
    const {site, unit} = this.#around;
    if (!site?.memoizesLiterals) return assemble(node, (part) => this.translate(part));
    const args: js.Expression[] = [];
    const body = assemble(node, (part) =>
      isConstant(part, unit)
        ? this.translate(part)
        : js.name(`a${args.push(this.translate(part)) - 1}`),
    );
    const name = lateName();
    const parameters = args.map((_, i) => `a${i}`);
    unit.factories.push({prefix: '_c', value: js.arrow(parameters, body), name});
    const offset = claim((site.literalMemos ??= []), 1 + args.length);
    const call = sized(PURE_FUNCTION, args.length, args);
    return invoke(call.instruction, [offset, name, ...call.args]);
  }

  #pipe(node: ast.Pipe): js.Expression {
    const {site, source} = this.#around;
    const {name} = node;
    const elements = [node.input, ...node.args];
    const isListed = elements.length <= MOST_PIPE_ARGUMENTS;
    if (!site || !(isListed || site.memoizesLiterals))
      throw refusal('misplacedPipe', source.locate(node), name);
    const {start, end} = node;
    const args = isListed
      ? this.all(elements)
      : [this.#literal({kind: 'array', elements, start, end})];
    const slot = site.slotOf(node, this.#chains?.isRepeating ?? false);
    const offset = claim((site.memos ??= []), 1 + elements.length);
    return invoke(`pipeBind${isListed ? elements.length : 'V'}`, [slot, offset, ...args]);
  }

  #arrow(node: ast.Arrow): js.Expression {
    const {site, arrowFactory} = this.#around;
    if (site && arrowFactory) {
      const factory = arrowFactory(node, this.#nullSafe);
      return invoke('arrowFunction', [claim((site.memos ??= []), 1), factory, js.name('ctx')]);
    }
    const outer = this.#parameters;
    const names = node.params.map(({name}) => name);
    this.#parameters = [...outer, ...names];
    const body = this.translate(node.body);
    this.#parameters = outer;
    return js.arrow(names, body);
  }
}

function builtinNameOf(node: ast.TemplateExpression): string | null {
  if (node.kind !== 'call' || node.callee.kind !== 'identifier') return null;
  const {name} = node.callee;
  return name === BUILTINS.any || name === BUILTINS.nullSafe ? name : null;
}

function claim(memos: Memo[], size: number): js.Expression {
  const offset = lateNumber();
  memos.push({offset, size});
  return offset;
}

function assemble(
  node: ast.ArrayLiteral | ast.ObjectLiteral,
  partOf: (part: ast.TemplateExpression) => js.Expression,
): js.Expression {
  if (node.kind === 'array') {
    return js.array(
      node.elements.map((element) =>
        element.kind === 'spread'
          ? {kind: 'spread', operand: partOf(element.operand)}
          : partOf(element),
      ),
    );
  }
  const properties = node.properties.map((entry) =>
    entry.kind === 'spread'
      ? {spread: partOf(entry.operand)}
      : {key: entry.key.name, quoted: entry.quoted, asWritten: true, value: partOf(entry.value)},
  );
  return {kind: 'object', properties};
}
