import {Component} from '@angular/core';

@Component({selector: 'app-card'})
export class Card {}
