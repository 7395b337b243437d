import {Directive} from '@angular/core';

@Directive({selector: 'input[x], button[x]', host: {'[disabled]': 'true'}})
export class Off {}
