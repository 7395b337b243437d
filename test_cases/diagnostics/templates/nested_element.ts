import {Component} from '@angular/core';

@Component({template: `<ng-template><b><x-one /></b></ng-template> @if (true) { <x-two /> }`})
export class Page {}
