import {Directive} from '@angular/core';
import {INPUTS, PREFIX} from './tokens';

@Directive({selector: `${PREFIX}-badge`, inputs: [...INPUTS]})
export class Badge {}
