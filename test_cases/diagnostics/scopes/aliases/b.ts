import {Directive} from '@angular/core';

@Directive({selector: '[b]'})
export class Tip {}
