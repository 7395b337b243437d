import {Directive} from '@angular/core';
import {pick} from 'another-target';

@Directive({hostDirectives: [pick()]})
export class Tip {}
