/**
 * `fakeAsync` and `waitForAsync` need each spec to run in a proxy zone. Zone.js arranges that by
 * patching the insides of Jasmine, which version 7 has sealed, and only the globals of Vitest.
 */

type Callable = (this: unknown, ...args: unknown[]) => unknown;

export interface TestZone {
  fork(spec: object): TestZone;
  run(callback: Callable, self?: unknown, args?: unknown[]): unknown;
  scheduleMicroTask(source: string, callback: () => void): void;
  get(key: 'FakeAsyncTestZoneSpec'): FakeTime | undefined;
}

interface FakeTime {
  tick(milliseconds: number): void;
  setFakeBaseSystemTime(milliseconds: number): void;
}

/** What is in use here of the global `Zone`, once zone.js/testing has loaded. */
export interface ZoneApi {
  readonly root: TestZone;
  readonly current: TestZone;
  readonly ProxyZoneSpec: new () => object;
  readonly SyncTestZoneSpec: new (name: string) => object;
  __symbol__(name: string): string;
  __load_patch(
    name: string,
    patch: (global: object, zones: object, api: {onUnhandledError(error: unknown): void}) => void,
  ): void;
}

export const loadedZone = (): ZoneApi | undefined => Reflect.get(globalThis, 'Zone');

export const newProxyZone = (zones: ZoneApi): TestZone =>
  zones.root.fork(new zones.ProxyZoneSpec());

/** A function that keeps the text and the length of `body`, from which frameworks read its needs. */
export const around = (
  body: Callable,
  call: (self: unknown, args: unknown[]) => unknown,
): Callable =>
  new Proxy(body, {
    apply: (_, self, args) => call(self, args),
    get: (_, key) => (key === 'toString' ? () => body.toString() : Reflect.get(body, key)),
  });

export const isCallable = (value: unknown): value is Callable => typeof value === 'function';

/** `declare`, with `wrap` applied to the functions given to it, or to `declare.each(table)` and the like. */
export function wrappingBodies<T>(declare: T, wrap: (body: Callable) => Callable): T {
  if (!isCallable(declare)) return declare;
  return new Proxy(declare, {
    get: (target, key) =>
      key in Function.prototype
        ? Reflect.get(target, key)
        : wrappingBodies(Reflect.get(target, key), wrap),
    apply(target, self, args: unknown[]) {
      const wrapped = args.map((each) => (isCallable(each) ? wrap(each) : each));
      return wrappingBodies(Reflect.apply(target, self, wrapped), wrap);
    },
  });
}

export function wrapGlobals(names: readonly string[], wrap: (body: Callable) => Callable): void {
  for (const name of names) {
    Reflect.set(globalThis, name, wrappingBodies(Reflect.get(globalThis, name), wrap));
  }
}

/** Zone.js runs promises and microtasks itself, and would only log what they leave uncaught. */
export function onZoneError(zones: ZoneApi, report: (error: unknown) => void): void {
  zones.__load_patch('trellis', (_global, _zones, api) => void (api.onUnhandledError = report));
  // This one would tell the window's listeners of a rejection again, and without its reason.
  Reflect.deleteProperty(zones, zones.__symbol__('unhandledPromiseRejectionHandler'));
}
