import {Component} from '@angular/core';

@Component({imports: [], template: `<b [title]="'a' | uppercase"></b>`})
export class Page {}
