import {Component, Directive, forwardRef} from '@angular/core';

@Component({template: '', hostDirectives: [forwardRef(() => Spin)]})
export class Button {}

@Directive()
export class Spin {}
