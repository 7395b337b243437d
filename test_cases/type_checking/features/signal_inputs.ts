import {
  Component,
  computed,
  Directive,
  EventEmitter,
  Input,
  input,
  model,
  Output,
  signal,
} from '@angular/core';

@Directive({selector: '[gauge]'})
export class Gauge {
  level = input(0);
  readonly unit = input<'mm' | 'in'>('mm', {alias: 'in'});
  protected readonly step = input(1, {transform: (value: string | number) => Number(value)});
  amount = model(0);
  @Input() plain = '';
  @Output() plainChange = new EventEmitter<string>();
}

@Directive({selector: '[echo]'})
export class Echo {
  level = input('');
}

@Directive({selector: '[choice]', exportAs: 'choice'})
export class Choice<T> {
  options = input<readonly T[]>([]);
  picked = model<T>();
}

@Component({
  imports: [Gauge, Echo, Choice],
  template: `
    <i gauge [level]="1" in="in" step="2" [(amount)]="count" [(plain)]="text"></i>
    <i gauge [(amount)]="writable" [(plain)]="box.name" [amount]="writable()"></i>
    <i gauge [level]="text" in="cm" [step]="true" [amount]="writable"></i>
    <i gauge [(amount)]="text" [(plain)]="writable"></i>
    <i gauge [(amount)]="derived" [(plain)]="box.nam" (amountChange)="text = $event"></i>
    <i gauge echo [level]="1"></i>
    <i choice [options]="[1, 2]" [(picked)]="writable" (pickedChange)="$event.toFixed()"></i>
    <i choice [options]="[1, 2]" [picked]="text" #c="choice">{{ c.options()[0].nope }}</i>
    <i choice #d="choice">{{ d.picked().anything }}</i>
  `,
})
export class SignalInputs {
  text = '';
  count = 0;
  box = {name: ''};
  writable = signal(0);
  derived = computed(() => 1);
}
