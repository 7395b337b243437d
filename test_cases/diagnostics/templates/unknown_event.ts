import {Component, Directive, output} from '@angular/core';

@Directive({selector: '[list]'})
export class List {
  itemPicked = output();
}

@Component({
  imports: [List],
  template: `<b list (itemPiked)="1" (dblClick)="1" (item-moved)="1"></b> <b (anyThing)="1"></b>`,
})
export class Page {}
