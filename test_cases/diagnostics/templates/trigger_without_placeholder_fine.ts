import {Component} from '@angular/core';

@Component({template: `@defer (on viewport; hydrate on hover) {} @placeholder { <b></b> }`})
export class Page {}
