/** Expressions that become functions of their own: listeners and arrow functions. */
import * as js from '../../../1-foundations/javascript/build.ts';
import {chainHasOptional} from '../../../1-foundations/javascript/precedence.ts';
import type {Arrow, TemplateExpression} from '../../../2-parsing/expression/ast.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import {invoke} from '../instructions.ts';
import {type Callback, lateName, type View} from '../ir.ts';
import {refusal} from '../refusal.ts';
import {FunctionFrame} from './frame.ts';
import {callbackBody, type Namings} from './prologue.ts';
import type {Temporaries} from './temporaries.ts';
import {type ExpressionNames, type EnclosingFunction, Translator} from './translate.ts';
import type {BindingSite, Unit} from './unit.ts';

const EVENT = js.name('$event');

/** For a creation or update block, whose arrow functions are hoisted and named in `arrows`. */
export function inBlock(
  unit: Unit,
  frame: FunctionFrame,
  source: EmbeddedText,
  site: BindingSite | null,
  arrows: Namings,
): EnclosingFunction {
  const around: EnclosingFunction = {
    unit,
    names: frame,
    temporaries: frame.temporaries,
    source,
    site,
    arrowFactory: (node, nullSafe) =>
      arrowFactory(unit, frame, around.source, node, nullSafe, arrows),
    locates: false,
  };
  return around;
}

export function inCallback(
  unit: Unit,
  names: ExpressionNames,
  temporaries: Temporaries,
  source: EmbeddedText,
  locates = false,
): EnclosingFunction {
  return {unit, names, temporaries, source, site: null, arrowFactory: null, locates};
}

/** `(ctx, view) => a => …`, which the runtime calls once for each view. */
function arrowFactory(
  unit: Unit,
  outer: FunctionFrame,
  source: EmbeddedText,
  node: Arrow,
  nullSafe: boolean,
  namings: Namings,
): js.Expression {
  const frame = new FunctionFrame(outer.scope, 'callback', unit.release);
  frame.position = outer.position;
  frame.caught = outer.caught;
  frame.isArrow = true;
  const parameters = node.params.map(({name}) => name);
  const around = inCallback(unit, frame, frame.temporaries, source);
  const result = new Translator(around, parameters, nullSafe).translate(node.body);
  frame.finishStatement(0);
  const {body} = callbackBody(frame, [result], js.name('view'), namings);
  const value = js.arrow(['ctx', 'view'], js.arrow(parameters, body.length > 1 ? body : result));
  const name = lateName();
  unit.functions.push({prefix: 'arrowFn', value, name});
  return name;
}

/** Fills in the callback's function. Returns whether it needs `savedView`. */
export function translateCallback(
  unit: Unit,
  {scope, namings}: View,
  {role, handler, source, fn}: Callback,
  savedView: js.Expression,
  site: BindingSite,
): boolean {
  const frame = new FunctionFrame(scope, 'callback', unit.release);
  const names: ExpressionNames = {
    variable(name) {
      if (name !== '$event' || role === 'value') return frame.variable(name);
      fn.params = ['$event'];
      return EVENT;
    },
    component: () => frame.component(),
  };
  const around = inCallback(unit, names, frame.temporaries, source, role !== 'value');
  if (role === 'value') around.site = site;
  const translator = new Translator(around);
  const nodes = handler.kind === 'chain' ? handler.expressions : [handler];
  let values = nodes.map((node, index) => {
    const value = translator.translate(node);
    frame.finishStatement(index);
    return value;
  });
  if (role === 'twoWay') {
    fn.params = ['$event'];
    values = [twoWayWrite(values[0], handler, source), EVENT];
  }
  if (values.length === 0) throw refusal('missingExpression', source.locate(handler));
  const {body, usesView} = callbackBody(frame, values, savedView, namings);
  fn.body = body;
  return usesView;
}

/** The runtime sets the target if it holds a writable signal; otherwise the listener assigns it. */
function twoWayWrite(
  target: js.Expression,
  node: TemplateExpression,
  source: EmbeddedText,
): js.Expression {
  const set = invoke('twoWayBindingSet', [target, EVENT]);
  if (chainHasOptional(target, false)) throw refusal('unassignable', source.locate(node));
  if (target.kind === 'member' || target.kind === 'index') {
    return js.binary(set, '||', js.binary(target, '=', EVENT));
  }
  const isVariable = node.kind === 'identifier' || target.kind === 'name';
  if (isVariable) return set;
  throw refusal('unassignable', source.locate(node));
}
