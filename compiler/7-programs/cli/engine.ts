/** V8's defaults suit a process that lives long. These suit one build; V8 reads them as it goes. */
import module from 'node:module';
import v8 from 'node:v8';

const YOUNG_HEAP_BYTES = 16 * 1024 * 1024;
const POLL_MS = 5;
/** The releases of Node whose V8 is known to have these flags. Others would print a complaint. */
const TUNED_RELEASES = /^2[2-4]\./;

/**
 * Node's code cache takes a module as it is first compiled, which is without its functions. Those
 * loaded from here on are compiled whole, once. Node's own modules then miss their cache.
 */
export function cacheWholeModules(): void {
  if (!('getCompileCacheDir' in module) || typeof module.getCompileCacheDir !== 'function') return;
  if (module.getCompileCacheDir()) v8.setFlagsFromString('--no-lazy');
}

export function tuneForOneBuild(): void {
  if (!TUNED_RELEASES.test(process.versions.node)) return;
  // The top tier of the compiler takes a core from TypeScript, and pays only for the hottest code.
  v8.setFlagsFromString('--invocation-count-for-turbofan=40000');
  // Little that gets old dies, so a full collection finds little.
  v8.setFlagsFromString('--heap-growing-percent=300');
  boundYoungHeap();
}

/**
 * Stops the young generation from growing on to 128 MB. Much of what a build allocates survives,
 * so a larger one saves little copying, and its fresh pages cost a tenth of the time. The flag for
 * its size is read only at start-up; the one for its growth is read each time.
 */
function boundYoungHeap(): void {
  const timer = setInterval(() => {
    const young = v8.getHeapSpaceStatistics().find(({space_name}) => space_name === 'new_space');
    if (young && young.space_size < YOUNG_HEAP_BYTES) return;
    v8.setFlagsFromString('--semi-space-growth-factor=1');
    clearInterval(timer);
  }, POLL_MS).unref();
}
