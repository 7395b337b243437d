import {Component, ViewEncapsulation} from '@angular/core';

@Component({selector: '[card]', template: '', encapsulation: ViewEncapsulation.ShadowDom})
export class Card {}
