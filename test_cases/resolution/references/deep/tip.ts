import {Directive} from '@angular/core';

@Directive({selector: '[tip]', standalone: false})
export class Tip {}
