import {Component} from '@angular/core';

@Component({template: `<img [style.width.px]="1" [style.height.%]="1" />`})
export class Page {}
