import {Component, Directive} from '@angular/core';

@Directive({selector: '[glow]'})
export class Glow {}

const EFFECTS = [Glow];

@Component({imports: [Glow], template: ''})
export class Page {}
