import {Directive} from '@angular/core';

@Directive({selector: '[tip]'})
class Tip {}

export const TIPS = [Tip];
