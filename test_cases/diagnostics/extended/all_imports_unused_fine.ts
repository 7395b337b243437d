import {Component} from '@angular/core';

@Component({imports: [], template: ''})
export class Page {}
