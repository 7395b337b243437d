import {Component, Directive} from '@angular/core';

@Directive({selector: '[glow]'})
export class Glow {}

@Component({imports: [Glow], hostDirectives: [Glow], template: ''})
export class Page {}
