import {TestBed} from '@angular/core/testing';
import {expect, it} from 'vitest';
import {Notice} from './notice';

it('shows its text', async () => {
  const fixture = TestBed.createComponent(Notice);
  fixture.componentInstance.show('Saved');
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toBe('Saved');
});
