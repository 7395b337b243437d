/** Expressions that become functions of their own: listeners, arrow functions and `track`. */
import * as js from '../../javascript/build.ts';
import type {Arrow, Expression} from '../../syntax/expression/ast.ts';
import type {ForBlock} from '../../syntax/template/ast.ts';
import type {EmbeddedText} from '../../text/embedded.ts';
import {instruction, invoke} from '../instructions.ts';
import {type Callback, lateName} from '../ir.ts';
import type {Scope} from '../scope.ts';
import {refusal} from '../refusal.ts';
import {callbackBody, Frame, type Naming} from './frame.ts';
import {Temporaries} from './temporaries.ts';
import {type Surroundings, Translator} from './translate.ts';
import type {Site, Unit} from './unit.ts';

type Namings = {push(naming: Naming): void};

const EVENT = js.name('$event');

/** Translates inside `frame`. With a `site`, arrow functions are hoisted and named in `arrows`. */
export function surroundingsOf(
  unit: Unit,
  frame: Frame,
  source: EmbeddedText,
  site: Site | null,
  arrows?: Namings,
): Surroundings {
  return {
    unit,
    source,
    site,
    temporaries: frame.temporaries,
    variable: (name) => frame.variable(name),
    component: () => frame.component(),
    arrowFactory:
      arrows && ((node, nullSafe) => arrowFactory(unit, frame, source, node, nullSafe, arrows)),
  };
}

/** `(ctx, view) => a => …`, which the runtime calls once for each view. */
function arrowFactory(
  unit: Unit,
  outer: Frame,
  source: EmbeddedText,
  node: Arrow,
  nullSafe: boolean,
  namings: Namings,
): js.Expression {
  const frame = new Frame(outer.scope, 'callback');
  frame.position = outer.position;
  const parameters = node.params.map(({name}) => name);
  const translator = new Translator(
    surroundingsOf(unit, frame, source, null),
    parameters,
    nullSafe,
  );
  const result = translator.translate(node.body);
  frame.finishStatement(0);
  const {body} = callbackBody(frame, [], result, js.name('view'), namings);
  const value = js.arrow(['ctx', 'view'], js.arrow(parameters, body.length > 1 ? body : result));
  const name = lateName();
  unit.functions.push({prefix: 'arrowFn', value, name});
  return name;
}

/** Fills in the callback's function. Returns whether it needs `savedView`. */
export function translateCallback(
  unit: Unit,
  scope: Scope,
  {role, handler, source, fn}: Callback,
  savedView: js.Expression,
  namings: Namings,
): boolean {
  const frame = new Frame(scope, 'callback');
  const translator = new Translator({
    ...surroundingsOf(unit, frame, source, null),
    locates: role !== 'value',
    variable(name) {
      if (name !== '$event' || role === 'value') return frame.variable(name);
      fn.params = ['$event'];
      return EVENT;
    },
  });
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
  const result = values.pop() ?? js.literal(undefined);
  const statements = values.map(js.statement);
  const {body, usesView} = callbackBody(frame, statements, result, savedView, namings);
  fn.body = body;
  return usesView;
}

/** The runtime sets the target if it holds a writable signal; otherwise the listener assigns it. */
function twoWayWrite(target: js.Expression, node: Expression, source: EmbeddedText): js.Expression {
  const set = invoke('twoWayBindingSet', [target, EVENT]);
  if (target.kind === 'member' || target.kind === 'index') {
    return js.binary(set, '||', js.binary(target, '=', EVENT));
  }
  const isVariable = node.kind === 'identifier' || target.kind === 'name';
  if (isVariable) return set;
  throw refusal('unassignable', source.locate(node));
}

const INDEX = js.name('$index');
const ITEM = js.name('$item');
const THIS = js.name('this');

/** The function that gives an item's key, and whether it must be called on the component. */
export function translateTrack(
  unit: Unit,
  creation: Frame,
  source: EmbeddedText,
  {track, item, variables}: ForBlock,
): {fn: js.Expression; usesComponent: boolean} {
  const temporaries = new Temporaries();
  let usesComponent = false;
  const translator = new Translator({
    unit,
    source,
    temporaries,
    site: null,
    variable(name) {
      if (variables.some((entry) => entry.name === name && entry.value === '$index')) return INDEX;
      if (name === item.name) return ITEM;
      // The function runs outside any view. The checker reports such a read.
      return creation.declares(name) ? invoke('invalid') : null;
    },
    component() {
      usesComponent = true;
      return THIS;
    },
  });
  const key = translator.translate(track);
  const isBare = (node: Expression): boolean => !hasParentheses(node, translator);
  if (key === INDEX && isBare(track))
    return {fn: instruction('repeaterTrackByIndex'), usesComponent};
  if (key === ITEM && isBare(track)) {
    return {fn: instruction('repeaterTrackByIdentity'), usesComponent};
  }
  const method = isBare(track) ? trackingMethod(key) : null;
  if (method !== null) {
    const component = creation.scope.parent ? invoke('componentInstance') : js.name('ctx');
    return {fn: js.member(component, method), usesComponent};
  }
  temporaries.finishStatement(0);
  const parameters = ['$index', '$item'];
  const {declarations} = temporaries;
  const value =
    usesComponent || declarations.length > 0
      ? js.fn(null, parameters, [...declarations, {...js.returns(key), unchecked: true}])
      : js.arrow(parameters, key);
  const name = lateName();
  unit.functions.push({prefix: '_forTrack', value, name});
  return {fn: name, usesComponent};
}

/** The name of the method in `method($index)` or `method($index, item)`, which can serve as it is. */
function trackingMethod(key: js.Expression): string | null {
  if (key.kind !== 'call' || key.callee.kind !== 'member') return null;
  const {callee, args} = key;
  if (callee.object !== THIS || callee.optional || args[0] !== INDEX) return null;
  return args.length === 1 || (args.length === 2 && args[1] === ITEM) ? callee.name : null;
}

/** ngc takes none of its short cuts for a key with parentheses in it. */
function hasParentheses(node: Expression, translator: Translator): boolean {
  const inner = node.kind === 'nonNull' ? node.operand : translator.builtinArgument(node);
  if (inner) return hasParentheses(inner, translator);
  if (node.kind === 'member') return hasParentheses(node.object, translator);
  if (node.kind !== 'call') return node.kind === 'parenthesized';
  return [node.callee, ...node.args].some((part) => hasParentheses(part, translator));
}
