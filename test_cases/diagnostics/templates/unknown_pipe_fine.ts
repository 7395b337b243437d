import {Component} from '@angular/core';
import {UpperCasePipe} from '@angular/common';

@Component({imports: [UpperCasePipe], template: `<b [title]="'a' | uppercase"></b>`})
export class Page {}
