import {Component, input, model, signal} from '@angular/core';
import {form, FormField} from '@angular/forms/signals';

@Component({selector: 'x-rating', template: ''})
export class Rating {
  value = model(0);
  disabled = input(false);
}

@Component({
  imports: [FormField, Rating],
  template: `
    <input [formField]="f.name" required [attr.maxLength]="1" [value]="''" />
    <input [formField]="f.name" type="number" min="1" />
    <x-rating [formField]="f.stars" [disabled]="true" />
  `,
})
export class Page {
  f = form(signal({name: '', stars: 0}));
}
