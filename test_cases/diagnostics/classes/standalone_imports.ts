import {Component} from '@angular/core';

@Component({template: '', imports: [], schemas: []})
export class Card {}
