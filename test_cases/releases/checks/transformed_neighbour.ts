import {Component, Directive, Input, numberAttribute} from '@angular/core';

@Directive({selector: '[padding]'})
export class Padding {
  @Input({transform: numberAttribute}) padding = 0;
}

@Component({imports: [Padding], template: '<i *unknown padding></i>'})
export class Page {}
