/** Lends a jsdom window what browsers and Node have, and jsdom lacks. */
import type vm from 'node:vm';
import {moveMessagePortToContext, receiveMessageOnPort, MessageChannel} from 'node:worker_threads';

export interface JsdomWindow extends EventTarget {
  readonly document: {readonly readyState: string; readonly baseURI: string};
  readonly Event: typeof Event;
  readonly Promise: PromiseConstructor;
}

/** Code that needs these would fail in a browser. */
const NODE_ONLY = ['process', 'Buffer', 'global', 'setImmediate', 'clearImmediate'];

/** jsdom has these too, with fewer members. */
const MORE_COMPLETE = 'crypto Crypto performance Performance URL URLSearchParams Headers'.split(
  ' ',
);

export function lendWebGlobals(window: JsdomWindow, context: vm.Context): void {
  const missing = Object.getOwnPropertyNames(globalThis).filter(
    (name) => !(name in window) && !NODE_ONLY.includes(name),
  );
  for (const name of [...missing, ...MORE_COMPLETE])
    define(window, name, Reflect.get(globalThis, name));
  define(window, 'structuredClone', cloningInto(context));
  admitForeignInstances(window);
}

/** `process` is how specs read `env`. The others are for specs that have Node's types. */
export function lendNodeGlobals(window: JsdomWindow, hasNodeTypes: boolean): void {
  define(window, 'process', process);
  if (!hasNodeTypes) return;
  for (const name of NODE_ONLY) {
    define(window, name, name === 'global' ? window : Reflect.get(globalThis, name));
  }
}

export function define(window: object, name: string, value: unknown): void {
  Object.defineProperty(window, name, {value, configurable: true, writable: true});
}

/** A port makes its copies from the classes of the realm that it belongs to. */
function cloningInto(context: vm.Context): typeof structuredClone {
  const {port1, port2} = new MessageChannel();
  const receiver = moveMessagePortToContext(port2, context);
  return (value, options) => {
    port1.postMessage(value, options?.transfer);
    return receiveMessageOnPort(receiver)?.message;
  };
}

const SHARED_CLASSES =
  'Object Array Error TypeError RangeError SyntaxError ArrayBuffer Uint8Array'.split(' ');

/** What is lent returns Node's arrays, buffers and errors. A browser has one of each class. */
function admitForeignInstances(window: JsdomWindow): void {
  const isInstance = Function.prototype[Symbol.hasInstance];
  for (const name of SHARED_CLASSES) {
    const [own, foreign] = [window, globalThis].map((realm) => Reflect.get(realm, name));
    Object.defineProperty(own, Symbol.hasInstance, {
      value(this: unknown, value: unknown) {
        return isInstance.call(this, value) || (this === own && value instanceof foreign);
      },
    });
  }
}
