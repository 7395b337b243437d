import {Component} from '@angular/core';

@Component({template: `<b ngSkipHydration></b> <b ngSkipHydration="true"></b>`})
export class Page {}
