import {Component, Directive, EventEmitter, Input, Output, signal} from '@angular/core';

@Directive({selector: '[tip]', exportAs: 'tip'})
export class Tip {
  @Input() tip: any;
  @Input() tipOf: any;
  @Output() tipChange = new EventEmitter<any>();
}

@Component({
  template: `
    <i [(tip)]="form.name"></i>
    @for (field of fields; track field) {
      <i [(tip)]="field"></i>
    }
  `,
  imports: [Tip],
})
export class TwoWay {
  form: any;
  fields = [signal('')];
}
