/** Triggers of a `@defer` block that can have no effect. */
import {EXTENDED} from '../../1-foundations/diagnostics/catalogue/extended.ts';
import type {ObjectLiteral} from '../../2-parsing/expression/ast.ts';
import type {DeferBlock, DeferTrigger} from '../../2-parsing/template/ast.ts';
import type {CheckedTemplate} from '../checked-template.ts';

const LINT = 'deferTriggerMisconfiguration';

export function lintTriggers(subject: CheckedTemplate, block: DeferBlock): void {
  const loads = block.triggers.filter(({phase}) => phase === 'load');
  const prefetches = block.triggers.filter(({phase}) => phase === 'prefetch');
  if (loads.some(({kind}) => kind === 'immediate')) {
    const warn = (others: string) => subject.warn(LINT, EXTENDED.redundantTrigger, block, {others});
    if (loads.length > 1) warn('other triggers');
    if (prefetches.length > 0) warn('prefetch triggers');
  }
  if (loads.length === 0 && prefetches.length > 0 && subject.options.has.implicitTriggersLinted) {
    subject.warn(LINT, EXTENDED.prefetchWithoutTrigger, block, {});
  }
  if (loads.length !== 1) return;
  for (const prefetch of prefetches) {
    if (isNoSooner(prefetch, loads[0], subject)) {
      subject.warn(LINT, EXTENDED.latePrefetch, prefetch, {trigger: prefetch.kind});
    }
  }
}

function isNoSooner(prefetch: DeferTrigger, load: DeferTrigger, subject: CheckedTemplate): boolean {
  const {has} = subject.options;
  const {text} = subject.template.source;
  if (prefetch.kind !== load.kind) return false;
  if (prefetch.kind === 'when' && !has.whenTriggersCompared) return true;
  if ('reference' in prefetch && 'reference' in load && !has.implicitTriggersLinted) {
    return prefetch.reference !== null && prefetch.reference === load.reference;
  }
  if (prefetch.kind === 'timer' && load.kind === 'timer') return prefetch.delay >= load.delay;
  if (prefetch.kind === 'idle' && load.kind === 'idle') {
    const [early, late] = [prefetch.timeout, load.timeout];
    return early === null || late === null ? early === late : early >= late;
  }
  return conditionOf(prefetch, text) === conditionOf(load, text);
}

/** Equal for two triggers that fire together. */
function conditionOf(trigger: DeferTrigger, text: string): string {
  if (trigger.kind === 'when') return `when ${text.slice(trigger.test.start, trigger.test.end)}`;
  const reference = 'reference' in trigger ? trigger.reference : null;
  const options = trigger.kind === 'viewport' ? trigger.options : null;
  return JSON.stringify([trigger.kind, reference, settingsOf(options)]);
}

function settingsOf(options: ObjectLiteral | null): string[] {
  const settings = options?.properties.filter((entry) => entry.kind === 'property') ?? [];
  return settings
    .map(({key, value}) => JSON.stringify([key.name, value.kind === 'literal' && value.value]))
    .sort();
}
