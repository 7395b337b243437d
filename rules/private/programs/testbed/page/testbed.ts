import {
  type EnvironmentProviders,
  NgModule,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
  VERSION,
} from '@angular/core';
import {getTestBed} from '@angular/core/testing';
import {BrowserTestingModule, platformBrowserTesting} from '@angular/platform-browser/testing';
import {loadedZone} from './zones.ts';

/** The first release whose TestBed does not ask for Zone.js. */
const ZONELESS_BY_DEFAULT = 21;

/** Does nothing if a set-up file has seen to it. `appUsesZone` is whether Zone.js is a polyfill. */
export function setUpTestBed(appUsesZone: boolean): void {
  const testBed = getTestBed();
  if (testBed.platform) return;
  class ChangeDetectionModule {}
  NgModule({providers: changeDetection(appUsesZone)})(ChangeDetectionModule);
  testBed.initTestEnvironment(
    [BrowserTestingModule, ChangeDetectionModule],
    platformBrowserTesting(),
    {errorOnUnknownElements: true, errorOnUnknownProperties: true},
  );
}

function changeDetection(appUsesZone: boolean): EnvironmentProviders[] {
  if (Number(VERSION.major) >= ZONELESS_BY_DEFAULT) {
    return appUsesZone ? [provideZoneChangeDetection()] : [];
  }
  return loadedZone() ? [] : [provideZonelessChangeDetection()];
}
