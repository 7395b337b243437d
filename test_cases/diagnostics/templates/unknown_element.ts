import {Component} from '@angular/core';

@Component({selector: 'user-card', template: ''})
export class Card {}

@Component({imports: [], template: `<main> <user-card /> </main>`})
export class Page {}
