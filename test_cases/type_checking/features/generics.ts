import {Component} from '@angular/core';
import {Picker, Ranked, Table} from './generics_library';

interface Local {
  id: number;
}

@Component({
  imports: [Picker, Ranked, Table],
  template: `
    {{ item.id }} {{ item.nope }}
    <i [picker]="[item]" [selected]="item" (picked)="$event.nope"></i>
    <i [picker]="[1]" [selected]="'a'" (picked)="$event.nope"></i>
    <i picker (picked)="$event.anything"></i>
    <i [ranked]="{rank: 1, name: ''}" by="name" #r="ranked">{{ r.ranked.name }} {{ r.ranked.nope }}</i>
    <i [ranked]="{name: ''}"></i>
    <i [ranked]="{rank: 1}" by="name"></i>
    <i table #t="table">{{ t.rows[0].secret }} {{ t.rows[0].nope }} {{ t.stamp.nope }}</i>
    <i table [rows]="[{secret: 1, more: 2}]" #u="table">{{ u.rows[0].more }} {{ u.rows[0].nope }}</i>
    <i table [rows]="[1]"></i>
  `,
})
export class Generics<T extends Local> {
  item!: T;
}
