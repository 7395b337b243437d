import {Directive} from '@angular/core';

@Directive(({selector: '[tip]'}) as Directive)
export class Tip {}
