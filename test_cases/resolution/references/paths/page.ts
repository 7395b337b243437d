import {Component} from '@angular/core';

@Component({template: '<b tip></b>', standalone: false})
export class Page {}
