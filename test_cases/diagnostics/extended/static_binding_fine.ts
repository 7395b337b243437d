import {Component} from '@angular/core';

@Component({template: `<b [attr.role]="1" [class.on]="true" [style.order]="1"></b>`})
export class Page {}
