/** Vitest's functions that declare specs and hooks, made to run them in proxy zones. */
import * as vitest from 'vitest';
import {around, loadedZone, newProxyZone, wrappingBodies} from './zones.ts';

const zones = loadedZone();
let specZone = zones && newProxyZone(zones);

export function renewSpecZone(): void {
  specZone = zones && newProxyZone(zones);
}

const inZone = <T>(declare: T): T =>
  zones
    ? wrappingBodies(declare, (body) =>
        around(body, (self, args) => specZone?.run(body, self, args)),
      )
    : declare;

export const it = inZone(vitest.it);
export const test = inZone(vitest.test);
export const beforeEach = inZone(vitest.beforeEach);
export const afterEach = inZone(vitest.afterEach);
export const beforeAll = inZone(vitest.beforeAll);
export const afterAll = inZone(vitest.afterAll);
