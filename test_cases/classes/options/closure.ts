import {Directive} from '@angular/core';

@Directive({selector: '[tip]', providers: [{provide: 'delay', useFactory: () => 300}]})
export class Tip {}
