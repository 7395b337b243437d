import {Injectable, signal} from '@angular/core';

@Injectable({providedIn: 'root'})
export class Ledger {
  readonly payments = signal<readonly number[]>([]);

  record(cents: number): void {
    this.payments.update((payments) => [...payments, cents]);
  }
}
