import {Component, Directive, EventEmitter, Input, Output} from '@angular/core';

@Directive({selector: '[tip]', exportAs: 'tip'})
export class Tip {
  @Input() tip: any;
  @Input() tipOf: any;
  @Output() tipChange = new EventEmitter<any>();
}

@Component({
  template: `
    @if (a) { <b class="k" slot="end" [tip]="a" [attr.role]="a"></b> }
    @if (a) { <b></b><b></b> }
    <b *tip="let item of a" class="k l" [id]="a" (click)="a()"></b>
  `,
  imports: [Tip],
})
export class ProjectedBlocks {
  a: any;
}
