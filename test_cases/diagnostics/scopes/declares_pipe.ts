import {NgModule, Pipe, forwardRef} from '@angular/core';

@NgModule({declarations: [forwardRef(() => Trim), [forwardRef(() => Trim)]]})
export class Feature {}

@Pipe({name: 'trim', standalone: false})
export class Trim {
  transform(text: string) { return text.trim(); }
}
