import {Component, inject, signal} from '@angular/core';
import {NonNullableFormBuilder, ReactiveFormsModule, Validators} from '@angular/forms';
import {MatButtonModule} from '@angular/material/button';
import {MatInputModule} from '@angular/material/input';
import {ShareList} from '@example/ui';
import {Ledger} from './ledger';

@Component({
  selector: 'app-bill',
  imports: [MatButtonModule, MatInputModule, ReactiveFormsModule, ShareList],
  templateUrl: './bill.html',
  styles: 'form { display: flex; align-items: baseline; gap: 16px; }',
})
export class Bill {
  protected readonly ledger = inject(Ledger);
  protected readonly bill = signal<{cents: number; people: number} | null>(null);
  protected readonly form = inject(NonNullableFormBuilder).group({
    total: [0, [Validators.required, Validators.min(0.01)]],
    people: [2, [Validators.required, Validators.min(2), Validators.max(20)]],
  });

  protected split(): void {
    const {total, people} = this.form.getRawValue();
    this.bill.set({cents: Math.round(total * 100), people: Math.round(people)});
  }
}
