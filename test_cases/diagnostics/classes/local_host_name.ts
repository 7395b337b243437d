import {Directive} from '@angular/core';
import * as other from 'another-target';

@Directive({hostDirectives: [other.Focus]})
export class Tip {}
