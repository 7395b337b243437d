import {Component, Directive, forwardRef} from '@angular/core';

@Directive({selector: '[btn]', hostDirectives: [forwardRef(() => Spinner)]})
export class Button {}

@Component({template: ''})
export class Spinner {}
