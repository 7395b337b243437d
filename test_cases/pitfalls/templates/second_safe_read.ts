import {Component} from '@angular/core';

@Component({template: '<a [id]="a?.id" [title]="b?.link?.title"></a>'})
export class Card {
  a: any;
  b: any;
}
