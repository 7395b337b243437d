import {Directive, EventEmitter, Input, Output} from '@angular/core';

export interface HasRank {
  rank: number;
}

interface Unexported {
  secret: number;
}

@Directive({selector: '[picker]'})
export class Picker<T> {
  @Input() picker: T[] | '' = [];
  @Input() selected?: T;
  @Output() picked = new EventEmitter<T>();
}

@Directive({selector: '[ranked]', exportAs: 'ranked'})
export class Ranked<T extends HasRank, K extends keyof T> {
  @Input() ranked!: T;
  @Input() by?: K;
}

@Directive({selector: '[table]', exportAs: 'table'})
export class Table<Row extends Unexported = Unexported, Stamp extends Date = Date> {
  @Input() rows!: Row[];
  stamp!: Stamp;
}
