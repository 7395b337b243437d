/** Translates the updates of a view into calls. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {TemplateExpression} from '../../../2-parsing/expression/ast.ts';
import {interpolating, TEXT_INTERPOLATE} from '../instructions.ts';
import {
  type BoundaryUpdate,
  type ChoiceUpdate,
  lateName,
  type UpdateOperation,
  type ValueUpdate,
  type View,
} from '../ir.ts';
import type {FunctionFrame} from './frame.ts';
import {inBlock} from './functions.ts';
import type {Namings} from './prologue.ts';
import {Translator} from './translate.ts';
import {BindingSite, type Unit} from './unit.ts';

/** A message's update is one call for each argument. A `@let` has its value as argument. */
export interface TranslatedUpdate {
  readonly update: UpdateOperation;
  readonly instruction: string;
  readonly args: js.Expression[];
  /** How many values it keeps between checks. */
  readonly cells: number;
  readonly site: BindingSite;
}

/** What the runtime takes for "show no branch". */
const NO_BRANCH = js.literal(-1);

export function translateUpdates(
  unit: Unit,
  {updates}: View,
  frame: FunctionFrame,
  arrows: Namings,
): TranslatedUpdate[] {
  if (updates.length === 0) return [];
  const around = inBlock(unit, frame, updates[0].source, null, arrows);
  const translator = new Translator(around);
  return updates.map((update, position) => {
    const site = (around.site = new BindingSite(update.pipes, true));
    around.source = update.source;
    frame.position = position;
    frame.reader = update.kind === 'let' ? update.variable : null;
    let instruction: string;
    let args: js.Expression[];
    let cells = 1;
    switch (update.kind) {
      case 'value':
        ({instruction, cells} = update);
        args = valueArguments(update, translator);
        break;
      case 'text': {
        const {texts, expressions} = update.value;
        ({instruction, args} = interpolating(TEXT_INTERPOLATE, texts, translator.all(expressions)));
        cells = expressions.length;
        break;
      }
      case 'message':
        instruction = 'i18nExp';
        args = translator.all(update.expressions);
        cells = args.length;
        break;
      case 'choice': {
        const subject = (node: TemplateExpression): js.Expression => {
          const inSubject = inBlock(
            {...unit, keepsRegexes: true},
            frame,
            update.source,
            site,
            arrows,
          );
          return new Translator(inSubject).translate(node);
        };
        instruction = 'conditional';
        args = choiceArguments(update, translator, subject, frame);
        break;
      }
      case 'boundary':
        instruction = 'boundaryUpdate';
        args = [update.target, boundaryChoice(update, translator, frame), update.primary];
        break;
      case 'let':
        instruction = 'storeLet';
        args = [translator.translate(update.value)];
        cells = 0;
    }
    frame.finishStatement(position);
    return {update, instruction, args, cells, site};
  });
}

function valueArguments(
  {name, value, trailing, location}: ValueUpdate,
  translator: Translator,
): js.Expression[] {
  if (!value) return [];
  const translated = translator.value(value, location);
  const args = name === null ? [translated] : [js.literal(name), translated];
  return trailing.length > 0 ? args.concat(trailing) : args;
}

/** `a ? 0 : b ? 1 : -1`, from the tests in their order. */
function firstOf(
  tests: readonly js.Expression[],
  branches: readonly {readonly slot: js.Expression}[],
  otherwise: js.Expression | null,
): js.Expression {
  return tests.reduceRight(
    (rest, test, i) => js.conditional(test, branches[i].slot, rest),
    otherwise ?? NO_BRANCH,
  );
}

function choiceArguments(
  {subject, branches, otherwise}: ChoiceUpdate,
  translator: Translator,
  translateSubject: (node: TemplateExpression) => js.Expression,
  {temporaries}: FunctionFrame,
): js.Expression[] {
  const held = lateName();
  const tests = branches.map(({test, aliased}, i) => {
    if (!subject) {
      const value = translator.translate(test);
      return aliased ? temporaries.write(held, value) : value;
    }
    const left =
      i > 0 ? temporaries.read(held) : temporaries.write(held, translateSubject(subject));
    return js.binary(left, '===', translator.translate(test));
  });
  const choice = firstOf(tests, branches, otherwise);
  return branches.some(({aliased}) => aliased) ? [choice, temporaries.read(held)] : [choice];
}

function boundaryChoice(
  {state, primary, handlers, otherwise}: BoundaryUpdate,
  translator: Translator,
  frame: FunctionFrame,
): js.Expression {
  const translateTests = (): js.Expression[] =>
    handlers.map(({test, errorNames}) => {
      frame.caught = {names: errorNames, state};
      const value = translator.translate(test);
      frame.caught = null;
      return value;
    });
  // ngc reserves the cells of each test twice and uses the second set.
  translateTests();
  const isHealthy = js.binary(js.member(frame.use(state), 'error'), '===', js.NULL);
  return js.conditional(isHealthy, primary, firstOf(translateTests(), handlers, otherwise));
}
