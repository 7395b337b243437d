import {Component} from '@angular/core';

@Component({template: '<p (animate.enter)="$event"></p>', animations: []})
export class Card {}
