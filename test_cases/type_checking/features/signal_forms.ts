import {Component, Directive, input, model, output, signal} from '@angular/core';
import {form, FormField} from '@angular/forms/signals';

@Component({selector: 'star-rating', template: ''})
export class Rating {
  value = model.required<number>();
  disabled = input(false);
  max = input<number | undefined>();
}

@Component({selector: 'flip-switch', template: ''})
export class Switch {
  checked = model(false);
  required = input('');
  min = input(0);
}

@Component({selector: 'any-picker', template: ''})
export class Picker<T> {
  value = model.required<T>();
  picked = output<T>();
}

@Directive({selector: '[accessor]'})
export class Accessor {
  writeValue() {}
  registerOnChange() {}
  registerOnTouched() {}
}

@Component({
  imports: [FormField, Rating, Switch, Picker, Accessor],
  template: `
    <input [formField]="f.name" /> <input [formField]="f.limit" /> <input type="number" [formField]="f.age" />
    <input [formField]="f.agreed" /> <input [formField]="f.age" /> <input type="email" [formField]="f.age" />
    <input type="checkbox" [formField]="f.agreed" /> <input type="checkbox" [formField]="f.name" />
    <input type="date" [formField]="f.born" min="2000" /> <input type="range" [formField]="f.born" />
    <input [type]="kind" [formField]="f.agreed" /> <input [type]="kind" [formField]="f" />
    <input type="radio" [formField]="f.name" value="a" /> <input type="radio" [formField]="f.name" [value]="1" />
    <textarea [formField]="f.age"></textarea> <select [formField]="f.name"></select>
    <input [formField]="f.nam" /> <input [formField]="kind" /> <input accessor [formField]="f.agreed" />
    <star-rating [formField]="f.age" /> <star-rating [formField]="f.name" /> <star-rating [formField]="kind" />
    <flip-switch [formField]="f.agreed" /> <flip-switch [formField]="f.age" />
    <any-picker [formField]="f.age" (picked)="$event.nope" />
  `,
})
export class SignalForms {
  kind = 'text';
  f = form(signal({name: '', age: 0, limit: 0 as number | null, agreed: false, born: new Date()}));
}
