import type {ComponentFixture} from '@angular/core/testing';
import {ShareList} from '@example/ui';

/** The buttons of the first share list in a fixture. */
export function sharesOf(fixture: ComponentFixture<unknown>): HTMLButtonElement[] {
  const list = fixture.debugElement.query((node) => node.componentInstance instanceof ShareList);
  return [...list.nativeElement.querySelectorAll('button')];
}
