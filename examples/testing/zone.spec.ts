import {fakeAsync, TestBed, tick} from '@angular/core/testing';
import {Notice} from './notice';

it('goes away after a while', fakeAsync(() => {
  const notice = TestBed.createComponent(Notice).componentInstance;
  notice.show('Saved');
  tick(9);
  expect(notice.text()).toBe('Saved');
  tick(1);
  expect(notice.text()).toBe('');
}));
