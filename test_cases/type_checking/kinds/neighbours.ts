import {Component, Directive, Input, Pipe} from '@angular/core';

const document = {title: ''};
const window = 1;
type Pick<A, B> = never;
class __c0 {}
let __v0 = 0, __check0 = 0;
interface Secret { id: number }

@Directive({selector: '[list]'})
export class List<T> {
  @Input() list: T[] = [];
}

@Component({
  imports: [List],
  template: `<input #box (input)="$event.nope" (window:resize)="$event.nope" [list]="[1]" /> {{ box.valeu }}`,
})
export class Exported {}

@Component({template: '{{ missing }} <b (click)="size"></b> <i #mark>{{ mark.id }}</i>'})
class Hidden {
  size = 1;
}

@Component({template: '{{ item.nope }} {{ item.id }}'})
export class Bounded<T extends Secret> {
  item!: T;
}

@Component({template: '<input #box /> {{ box.valeu }}'})
class Renamed {}
export {Renamed as Public};
