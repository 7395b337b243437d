import {Component, Directive} from '@angular/core';

@Directive({selector: 'form', exportAs: 'wizard, steps'})
export class Wizard {}

@Component({imports: [Wizard], template: `<form #form="step">{{ form }}</form>`})
export class Page {}
