import {Component, Directive, NgModule, Pipe} from '@angular/core';

@Directive({selector: '[tip]', standalone: false})
export class Tip {}

@Pipe({name: 'trim', standalone: false})
export class Trim {
  transform(text: string) { return text.trim(); }
}

const SHARED = [Trim];

@Component({template: '', imports: [Tip]})
export class Direct {}

@Component({template: '', imports: [...SHARED]})
export class ThroughConstant {}

@NgModule({imports: [Trim]})
export class Feature {}
