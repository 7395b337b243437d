import {Component, Directive} from '@angular/core';

@Directive({selector: '[glow]'})
export class Glow {}

const EFFECTS = [Glow];

@Component({imports: EFFECTS, template: ''})
export class Page {}
