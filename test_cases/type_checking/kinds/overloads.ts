import {DatePipe, DecimalPipe, SlicePipe} from '@angular/common';
import {Component} from '@angular/core';

interface Formats {
  two(value: string, width: number): string;
  two(value: number, width: number): string;
  counted(value: string): string;
  counted(value: number, width: number, fill?: string): string;
  counted(value: number, width: boolean): string;
  rest(value: string, ...widths: number[]): string;
  rest(value: number, ...widths: number[]): string;
  generic<T>(value: T[], width: number): string;
  generic(value: null, width: number): null;
  generic<T>(value: T[] | null, width: number): string | null;
}

@Component({
  imports: [DatePipe, DecimalPipe, SlicePipe],
  template: `
    {{ day | date: [] }}
    {{ true | date: 'short' }}
    {{ 1 | number: 2 }}
    {{ list | slice: 'a' }}
    {{ formats.two('a', 'b') }}
    {{ formats.two(true, 1) }}
    {{ maybe?.two(1, 'b') }}
    {{ formats.counted(1, 'b') }}
    {{ formats.rest('a', 1, 'b') }}
    {{ formats.generic(list, 'b') }}
    {{ formats.two(formats.two('a', 'b'), 1) }}
    {{ formats['two']('a', 'b') }}
    <i (click)="formats.two('a', $event)"></i>
  `,
})
export class Overloads {
  day = new Date();
  list = [1];
  formats!: Formats;
  maybe?: Formats;
}
