/** Collects uncaught errors during a spec. Vitest alone would fail the run and pass the spec. */
import {realTimeout} from './tasks.ts';
import {loadedZone, onZoneError} from './zones.ts';

type FailureEvent = Event & {error?: unknown; reason?: unknown; message?: string};

declare function addEventListener(type: string, listener: (event: FailureEvent) => void): void;
declare function removeEventListener(type: string, listener: (event: FailureEvent) => void): void;

const WINDOW_EVENTS = ['error', 'unhandledrejection'];
/** In Vitest's jsdom the timers and the promises are Node's. */
const PROCESS_EVENTS = ['uncaughtException', 'unhandledRejection'];

const zones = loadedZone();
if (zones) {
  onZoneError(zones, (reason) =>
    realTimeout(() => {
      throw reason;
    }),
  );
}

/** Returns the function that stops collecting, and throws what was found. */
export function watchUncaught(): () => void {
  const events: FailureEvent[] = [];
  const errors: unknown[] = [];
  const noteEvent = (event: FailureEvent): void => void events.push(event);
  const noteError = (error: unknown): void => void errors.push(error);
  for (const type of WINDOW_EVENTS) addEventListener(type, noteEvent);
  for (const type of PROCESS_EVENTS) globalThis.process?.on?.(type, noteError);

  return () => {
    for (const type of WINDOW_EVENTS) removeEventListener(type, noteEvent);
    for (const type of PROCESS_EVENTS) globalThis.process?.off?.(type, noteError);
    for (const {defaultPrevented, error, reason, message} of events) {
      // A spec that expects an error says so by preventing the event's default.
      if (!defaultPrevented) errors.push(error ?? reason ?? message);
    }
    if (errors.length === 1 && errors[0] instanceof Error) throw errors[0];
    if (errors.length > 0) throw new Error(`Uncaught: ${errors.map(String).join('\n')}`);
  };
}
