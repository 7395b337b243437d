import {TestBed} from '@angular/core/testing';
import {Notice} from './notice';

it('is as wide as the theme says', () => {
  const element: HTMLElement = TestBed.createComponent(Notice).nativeElement;
  expect(element.getBoundingClientRect().width).toBe(320);
});
