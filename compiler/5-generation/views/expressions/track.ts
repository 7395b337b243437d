/** The `track` expression of `@for`. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {TemplateExpression} from '../../../2-parsing/expression/ast.ts';
import type {ForBlock} from '../../../2-parsing/template/ast.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import {instruction, invoke} from '../instructions.ts';
import {lateName} from '../ir.ts';
import type {FunctionFrame} from './frame.ts';
import {inCallback} from './functions.ts';
import {Temporaries} from './temporaries.ts';
import {type ExpressionNames, Translator} from './translate.ts';
import type {Unit} from './unit.ts';

const INDEX = js.name('$index');
const ITEM = js.name('$item');
const THIS = js.name('this');

/** The function that gives an item's key, and whether it must be called on the component. */
export function translateTrack(
  unit: Unit,
  creation: FunctionFrame,
  source: EmbeddedText,
  {track, item, variables}: ForBlock,
): {fn: js.Expression; usesComponent: boolean} {
  const temporaries = new Temporaries();
  let usesComponent = false;
  const names: ExpressionNames = {
    variable(name) {
      if (variables.some((entry) => entry.name === name && entry.value === '$index')) return INDEX;
      if (name === item.name) return ITEM;
      // The function runs outside any view. The checker reports such a read.
      if (!creation.declares(name)) return null;
      return unit.release.has.invalidInstruction ? invoke('invalid') : js.literal(undefined);
    },
    component() {
      usesComponent = true;
      return THIS;
    },
  };
  const translator = new Translator(inCallback(unit, names, temporaries, source));
  const key = translator.translate(track);
  const isPlain = !hasParentheses(track, translator);
  if (isPlain && (key === INDEX || key === ITEM)) {
    const fn = instruction(key === INDEX ? 'repeaterTrackByIndex' : 'repeaterTrackByIdentity');
    return {fn, usesComponent};
  }
  const method = isPlain ? trackingMethod(key) : null;
  if (method !== null) {
    const component = creation.scope.parent ? invoke('componentInstance') : js.name('ctx');
    return {fn: js.member(component, method), usesComponent};
  }
  temporaries.finishStatement(0);
  const parameters = ['$index', '$item'];
  const declarations: js.Statement[] = [];
  temporaries.declareIn(declarations);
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
function hasParentheses(node: TemplateExpression, translator: Translator): boolean {
  const inner = node.kind === 'nonNull' ? node.operand : translator.builtinArgument(node);
  if (inner) return hasParentheses(inner, translator);
  if (node.kind === 'member') return hasParentheses(node.object, translator);
  if (node.kind !== 'call') return node.kind === 'parenthesized';
  return [node.callee, ...node.args].some((part) => hasParentheses(part, translator));
}
