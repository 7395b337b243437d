/** `@defer`, its other blocks and its triggers. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {Container, DeferBlock, DeferTrigger} from '../../../2-parsing/template/ast.ts';
import {instruction, orNull, trimmed} from '../instructions.ts';
import {lateName, lateNumber, NO_SLOTS, type Slot, type View} from '../ir.ts';
import {valueUpdate} from './bindings.ts';
import type {ViewBuilder} from './builder.ts';
import {addEmbedded} from './messages.ts';
import {embed} from './templates.ts';

/** The runtime's `TDeferDetailsFlags.HasHydrateTriggers`. */
const HAS_HYDRATE_TRIGGERS = 1;

/** Hydration triggers come first: they decide whether the runtime heeds the others. */
const PHASES = {hydrate: 'deferHydrate', load: 'defer', prefetch: 'deferPrefetch'} as const;
const PHASE_ORDER = Object.keys(PHASES);
const TRIGGERS = {
  idle: 'OnIdle',
  immediate: 'OnImmediate',
  timer: 'OnTimer',
  hover: 'OnHover',
  interaction: 'OnInteraction',
  viewport: 'OnViewport',
  never: 'Never',
  when: 'When',
} as const;
const TRIGGER_ORDER = Object.keys(TRIGGERS);

export function addDefer(builder: ViewBuilder, block: DeferBlock): void {
  const {loading, placeholder, error} = block;
  const main = addState(builder, 'Defer', block);
  const loadingView = loading && addState(builder, 'DeferLoading', loading);
  const placeholderView = placeholder && addState(builder, 'DeferPlaceholder', placeholder);
  const errorView = error && addState(builder, 'DeferError', error);
  builder.build.serial.skip();
  for (const trigger of block.triggers) {
    if (trigger.kind === 'when') builder.build.serial.skipPipesOf(trigger.test);
  }

  const hydrates = block.triggers.some(({phase}) => phase === 'hydrate');
  if (hydrates && !builder.hydrates && builder.build.release.has.hydrationOnDemand)
    builder.create('enableIncrementalHydrationRuntime', [], block);
  builder.hydrates ||= hydrates;

  const slot = lateNumber();
  const loadingTimes = [loading?.minimum ?? null, loading?.after ?? null];
  const placeholderTimes = [placeholder?.minimum ?? null];
  const isTimed = [...loadingTimes, ...placeholderTimes].some(Boolean);
  const args = [
    slot,
    main.slot,
    loaderOf(builder, block, slot),
    loadingView?.slot ?? js.NULL,
    placeholderView?.slot ?? js.NULL,
    errorView?.slot ?? js.NULL,
    timingsIndex(builder, loadingTimes),
    timingsIndex(builder, placeholderTimes),
    isTimed ? instruction('deferEnableTimerScheduling') : js.NULL,
    orNull(hydrates ? HAS_HYDRATE_TRIGGERS : null),
  ];
  builder.create('defer', trimmed(args), block, [slot, lateNumber()]);
  addTriggers(builder, block, slot, placeholderView);
}

function addState(builder: ViewBuilder, label: string, block: Container): View {
  const inner = builder.child(label, lateNumber());
  addEmbedded(builder, inner, block);
  embed(builder, 'domTemplate', inner.view, block);
  return inner.view;
}

function loaderOf({build, view}: ViewBuilder, block: DeferBlock, slot: Slot): js.Expression {
  if (build.resolvers.per === 'component') return build.resolvers.reference ?? js.NULL;
  const value = build.resolvers.functions.get(block);
  if (!value) return js.NULL;
  const name = lateName();
  build.required.loaders.push({view, value, slot, name});
  return name;
}

function timingsIndex(
  {build, view}: ViewBuilder,
  times: readonly (number | null)[],
): js.Expression {
  if (times.every((time) => time === null)) return js.NULL;
  const index = lateNumber();
  build.required.timings.push({view, value: js.array(times.map(js.literal)), index});
  return index;
}

function addTriggers(
  builder: ViewBuilder,
  block: DeferBlock,
  target: Slot,
  placeholder: View | null,
): void {
  const {view, source} = builder;
  const pipes = builder.pipes();
  for (const trigger of block.triggers.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const call = PHASES[trigger.phase] + TRIGGERS[trigger.kind];
    const location = builder.locate(trigger);
    switch (trigger.kind) {
      case 'when': {
        const binding = {instruction: call, name: null, trailing: [], cells: 1};
        view.updates.push(valueUpdate(target, pipes, source, location, trigger.test, binding));
        break;
      }
      case 'idle':
        builder.create(call, trimmed([orNull(trigger.timeout)]), trigger);
        break;
      case 'timer':
        builder.create(call, [js.literal(trigger.delay)], trigger);
        break;
      case 'immediate':
      case 'never':
        builder.create(call, [], trigger);
        break;
      default: {
        const unfilled = {instruction: call, args: [], location, slots: NO_SLOTS};
        view.creations.push({kind: 'trigger', ...unfilled, trigger, placeholder, source});
      }
    }
  }
  if (!block.triggers.some(({phase}) => phase === 'load')) builder.create('deferOnIdle', [], null);
}

function rankOf({phase, kind}: DeferTrigger): number {
  return PHASE_ORDER.indexOf(phase) * TRIGGER_ORDER.length + TRIGGER_ORDER.indexOf(kind);
}

/**
 * The slot of the element that a trigger watches, and how many views up from the block's it is.
 * The placeholder is -1 views up. An element that is not found is the checker's to report.
 */
export function triggerTarget(
  view: View,
  placeholder: View | null,
  reference: string | null,
): js.Expression[] {
  let steps = placeholder ? -1 : 0;
  for (let around: View | null = placeholder ?? view; around; around = around.parent, steps++) {
    const slot = reference === null ? placeholder?.firstNode : around.anchors?.get(reference);
    if (slot) return steps === 0 ? [slot] : [slot, js.literal(steps)];
  }
  return [js.NULL, js.NULL];
}
