import {Component, computed, inject} from '@angular/core';
import {AmountPipe} from '@example/ui';
import {Ledger} from './ledger';

@Component({
  selector: 'app-home',
  imports: [AmountPipe],
  template: `
    <h1 i18n="@@payments">{count(), plural, =0 {No payments} other {{{ count() }} paid}}</h1>
    <ul>
      @for (cents of payments(); track $index) {
        <li>{{ cents | amount }}</li>
      }
    </ul>
  `,
})
export class Home {
  protected readonly payments = inject(Ledger).payments;
  protected readonly count = computed(() => this.payments().length);
}
