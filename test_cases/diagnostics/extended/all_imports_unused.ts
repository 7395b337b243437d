import {Component} from '@angular/core';
import {DatePipe, NgClass} from '@angular/common';

@Component({imports: [NgClass, DatePipe], template: ''})
export class Page {}
