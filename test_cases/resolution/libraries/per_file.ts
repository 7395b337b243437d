import {Component} from '@angular/core';
import {RatingModule} from 'old';

@Component({template: '<old-rating [value]="3" />', imports: [RatingModule]})
export class Page {}
