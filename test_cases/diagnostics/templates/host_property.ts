import {Directive} from '@angular/core';

@Directive({selector: 'div[x], button[x]', host: {'[disabled]': 'true'}})
export class Off {}
