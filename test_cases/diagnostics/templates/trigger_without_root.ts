import {Component} from '@angular/core';

@Component({template: `@defer (on hover) {} @placeholder { <b></b> <b></b> }`})
export class Page {}
