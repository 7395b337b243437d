import {Directive, Pipe} from '@angular/core';

@Directive({selector: '[tip]', standalone: false})
export class Tip {}

@Pipe({name: 'upper', standalone: false})
export class Upper {}
