import {Component} from '@angular/core';

@Component({template: `@defer (on hover) {} @placeholder { <b></b> }`})
export class Page {}
