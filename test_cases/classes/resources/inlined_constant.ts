import {Component} from '@angular/core';
import {PALETTE} from './palette';

@Component({template: '', styles: PALETTE})
export class Card {}
