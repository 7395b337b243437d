import {Component, EventEmitter, NgModule, Output} from '@angular/core';

@Component({standalone: false, selector: 'first-box', template: ''})
export class First {
  @Output() scroll = new EventEmitter<number>();
}

@Component({
  standalone: false,
  selector: 'second-box',
  template: '',
  host: {'(click)': 'mouse($event)', '(scroll)': 'count($event)'},
})
export class Second {
  @Output() click = new EventEmitter<number>();
  mouse(event: MouseEvent) {}
  count(value: number) {}
}

@NgModule({declarations: [Second, First]})
export class Boxes {}
