import {Directive} from '@angular/core';

@Directive({selector: '[tip]'})
export class Tip {}
