import {Directive} from '@angular/core';

@Directive({selector: '[declared]', standalone: false})
class Declared {}

@Directive({selector: '[standalone]'})
class Standalone {}
