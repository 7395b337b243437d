import {Component, Directive} from '@angular/core';

@Directive({selector: '[glow]'})
export class Glow {}

@Component({imports: [Glow], hostDirectives: [Glow], template: '', host: {'[id]': '1'}})
export class Page {}
