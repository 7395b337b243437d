/** Translates one update of a view into calls. */
import * as js from '../../javascript/build.ts';
import {interpolating} from '../instructions.ts';
import type {BoundaryUpdate, Call, ChoiceUpdate, Update} from '../ir.ts';
import type {Frame} from './frame.ts';
import {type Surroundings, Translator} from './translate.ts';

/** What the runtime takes for "show no branch". */
const NO_BRANCH = js.literal(-1);

/** The calls, and how many values they keep between checks. A `@let` gives its value as argument. */
export function translateUpdate(
  update: Update,
  frame: Frame,
  around: Surroundings,
): {calls: Call[]; cells: number} {
  const translator = new Translator(around);
  const {location} = update;
  const one = (instruction: string, args: js.Expression[], cells: number) => ({
    calls: [{instruction, args, location}],
    cells,
  });
  switch (update.kind) {
    case 'value': {
      const args = update.name === null ? [] : [js.literal(update.name)];
      if (update.value) args.push(translator.value(update.value, location), ...update.trailing);
      return one(update.instruction, args, update.cells);
    }
    case 'text': {
      const {texts, expressions} = update.value;
      const call = interpolating('textInterpolate', texts, translator.all(expressions));
      return one(call.instruction, call.args, expressions.length);
    }
    case 'message': {
      const values = translator.all(update.expressions);
      const calls = values.map((value) => ({instruction: 'i18nExp', args: [value], location}));
      return {calls, cells: calls.length};
    }
    case 'choice':
      return one('conditional', choiceArguments(update, translator, frame), 1);
    case 'boundary': {
      const choice = boundaryChoice(update, around, frame);
      return one('boundaryUpdate', [update.target, choice, update.primary], 1);
    }
    case 'let':
      return one('storeLet', [translator.translate(update.value)], 0);
  }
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
  {temporaries}: Frame,
): js.Expression[] {
  const held = temporaries.create();
  const tests = branches.map(({test, aliased}, i) => {
    if (!subject) {
      const value = translator.translate(test);
      return aliased ? temporaries.write(held, value) : value;
    }
    const left =
      i > 0 ? temporaries.read(held) : temporaries.write(held, translator.translate(subject));
    return js.binary(left, '===', translator.translate(test));
  });
  const choice = firstOf(tests, branches, otherwise);
  return branches.some(({aliased}) => aliased) ? [choice, temporaries.read(held)] : [choice];
}

function boundaryChoice(
  {state, primary, handlers, otherwise}: BoundaryUpdate,
  around: Surroundings,
  frame: Frame,
): js.Expression {
  const error = (): js.Expression => js.member(frame.use(state), 'error');
  const translateTests = (): js.Expression[] =>
    handlers.map(({test, errorNames}) => {
      const variable = (name: string): js.Expression | null =>
        errorNames.includes(name) ? error() : around.variable(name);
      return new Translator({...around, variable}).translate(test);
    });
  // ngc reserves the cells of each test twice and uses the second set.
  translateTests();
  const isHealthy = js.binary(error(), '===', js.NULL);
  return js.conditional(isHealthy, primary, firstOf(translateTests(), handlers, otherwise));
}
