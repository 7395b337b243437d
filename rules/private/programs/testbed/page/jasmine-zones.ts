/** Gives each of Jasmine's specs, with its hooks, a proxy zone. */
import {
  around,
  isCallable,
  newProxyZone,
  onZoneError,
  type TestZone,
  wrapGlobals,
  type ZoneApi,
} from './zones.ts';

interface Clock {
  tick(milliseconds: number): void;
  mockDate(date?: Date): void;
}

declare const jasmine: {clock(): Clock};
declare function beforeEach(hook: (done: () => void) => void): void;
declare function dispatchEvent(event: Event): void;

export function runJasmineInZones(zones: ZoneApi): void {
  const {root} = zones;
  let specZone = root;
  beforeEach((done) => {
    specZone = newProxyZone(zones);
    // Outside a task, Zone.js would run all microtasks whenever a spec dispatches an event.
    root.scheduleMicroTask('spec', done);
  });

  /** Jasmine goes on in the zone that `done` is called in, where its timers could be faked. */
  const leavingZone = (done: unknown): unknown =>
    isCallable(done)
      ? new Proxy(
          around(done, (self, args) => root.run(done, self, args)),
          {get: (target, key) => leavingZone(Reflect.get(target, key))},
        )
      : done;
  const runIn = (names: readonly string[], zoneOf: () => TestZone): void =>
    wrapGlobals(names, (body) =>
      around(body, (self, args) => zoneOf().run(body, self, args.map(leavingZone))),
    );
  runIn(['it', 'fit', 'beforeEach', 'afterEach'], () => specZone);
  runIn(['beforeAll', 'afterAll'], () => newProxyZone(zones));
  runIn(['describe', 'fdescribe', 'xdescribe'], () =>
    root.fork(new zones.SyncTestZoneSpec('describe')),
  );

  onZoneError(zones, (reason) =>
    dispatchEvent(Object.assign(new Event('unhandledrejection', {cancelable: true}), {reason})),
  );
  joinClocks(zones);
}

/** Inside `fakeAsync`, `jasmine.clock()` moves the zone's time. */
function joinClocks(zones: ZoneApi): void {
  const clock = jasmine.clock();
  const fakeTime = () => zones.current.get('FakeAsyncTestZoneSpec');
  const joined = overriding(clock, {
    tick: (milliseconds: number) => (fakeTime() ?? clock).tick(milliseconds),
    mockDate(date?: Date) {
      const time = fakeTime();
      if (time) time.setFakeBaseSystemTime((date ?? new Date()).getTime());
      else clock.mockDate(date);
    },
  });
  Reflect.set(globalThis, 'jasmine', overriding(jasmine, {clock: () => joined}));
}

/** Jasmine's objects are frozen, so they are changed through a stand-in. */
const overriding = (frozen: object, members: object): object =>
  new Proxy(members, {
    get: (_, key) => Reflect.get(Object.hasOwn(members, key) ? members : frozen, key),
    set: (_, key, value) => Reflect.set(frozen, key, value),
    has: (_, key) => key in frozen,
  });
