import {Directive} from '@angular/core';

@Directive({selector: '[a]'})
export class Tip {}
