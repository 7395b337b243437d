import {Component} from '@angular/core';

@Component({selector: 'app-card', template: ''})
export class Card {}
