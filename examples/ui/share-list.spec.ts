import {Component} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {ShareList} from '@example/ui';
import {sharesOf} from '@example/ui/testing';

@Component({
  imports: [ShareList],
  template: '<ui-share-list [cents]="1000" [people]="3" (paid)="payments.push($event)" />',
})
class Host {
  readonly payments: number[] = [];
}

describe('ShareList', () => {
  // #docregion spec
  it('shows the shares and reports the one that is clicked', async () => {
    const fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
    const buttons = sharesOf(fixture);
    expect(buttons.map((button) => button.textContent)).toEqual(['3.34', '3.33', '3.33']);

    buttons[0].click();
    expect(fixture.componentInstance.payments).toEqual([334]);
  });
  // #enddocregion

  it('can be overridden', async () => {
    TestBed.overrideTemplate(ShareList, 'for {{ people() }}');
    await TestBed.compileComponents();
    const fixture = TestBed.createComponent(ShareList);
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe('for 2');
  });
});
