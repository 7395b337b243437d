import {Component} from '@angular/core';

@Component({template: `<img [attr.width.px]="1" [attr.height.%]="1" />`})
export class Page {}
