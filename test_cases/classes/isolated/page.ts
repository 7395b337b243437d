import {Component} from '@angular/core';

@Component({template: '<app-badge />', standalone: false})
export class Page {}
