import {Component} from '@angular/core';

@Component({template: `@defer (on viewport; hydrate on hover) {}`})
export class Page {}
