import {Component, Directive, EventEmitter, Input, Output} from '@angular/core';

@Directive({selector: '[tip]', exportAs: 'tip'})
export class Tip {
  @Input() tip: any;
  @Input() tipOf: any;
  @Output() tipChange = new EventEmitter<any>();
}

@Component({
  template: `
    <ng-template #row #hint="tip" let-item let-n="count" [tip]="a" (tipChange)="a(row, hint)">{{ item }} {{ n }}</ng-template>
  `,
  imports: [Tip],
})
export class TemplateReferences {
  a: any;
}
