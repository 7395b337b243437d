import {Component} from '@angular/core';

@Component({template: `<b [attr.ngSkipHydration]="true"></b> <b ngSkipHydration="false"></b>`})
export class Page {}
