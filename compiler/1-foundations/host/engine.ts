/** Every V8 flag that Trellis sets while it runs. One that tunes stays only while it gains 3% of time or memory. */
import v8 from 'node:v8';
import vm from 'node:vm';

export const V8_FLAGS = {
  /** The top tier of the compiler takes a core from TypeScript, and pays only for the hottest code. */
  lateOptimiser: '--invocation-count-for-turbofan=40000',
  /** With a tier below it, not even that code makes up for its time and memory. */
  noOptimiser: '--no-turbofan',
  /** That tier too starts late, for the many functions that a build calls a few hundred times. */
  lateMiddleTier: '--invocation-count-for-maglev=3000',
  fixedYoungHeap: '--semi-space-growth-factor=1',
  growingYoungHeap: '--semi-space-growth-factor=2',
  collector: '--expose-gc',
} as const;

/** The releases of Node whose V8 is known to have the tuning flags. Others would print a complaint. */
export const TUNED_RELEASES = [22, 23, 24];
const WITH_MIDDLE_TIER = 24;

const YOUNG_HEAP_BYTES = 16 * 1024 * 1024;
const POLL_MS = 10;

/** V8's defaults suit a process that lives long. These suit one build; V8 reads them as it goes. */
export function tuneForOneBuild(): void {
  const release = parseInt(process.versions.node);
  if (!TUNED_RELEASES.includes(release)) return;
  v8.setFlagsFromString(
    release >= WITH_MIDDLE_TIER ? V8_FLAGS.noOptimiser : V8_FLAGS.lateOptimiser,
  );
  v8.setFlagsFromString(V8_FLAGS.lateMiddleTier);
  boundYoungHeap();
}

/**
 * Stops the young generation from growing on to 128 MB. Much of what a build allocates survives,
 * so a larger one saves little copying, and its fresh pages cost a tenth of the time. The flag for
 * its size is read only at start-up; the one for its growth is read each time.
 */
function boundYoungHeap(): void {
  let wasLarge = false;
  setInterval(() => {
    const young = v8.getHeapSpaceStatistics().find(({space_name}) => space_name === 'new_space');
    // A full collection may shrink it to a megabyte, and then it must grow again.
    const isLarge = !young || young.space_size >= YOUNG_HEAP_BYTES;
    if (isLarge === wasLarge) return;
    v8.setFlagsFromString(isLarge ? V8_FLAGS.fixedYoungHeap : V8_FLAGS.growingYoungHeap);
    wasLarge = isLarge;
  }, POLL_MS).unref();
}

/** Collects all garbage and hands the freed pages back to the system. */
export function releaseMemory(): void {
  v8.setFlagsFromString(V8_FLAGS.collector);
  vm.runInNewContext('gc')({type: 'major', execution: 'sync', flavor: 'last-resort'});
}
