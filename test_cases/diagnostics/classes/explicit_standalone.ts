import {Directive} from '@angular/core';

@Directive({selector: '[tip]', standalone: true})
export class Tip {}
