import {Directive, ElementRef, Injectable, viewChild} from '@angular/core';

@Injectable({providedIn: 'root', useFactory: () => 1, deps: [ElementRef]})
export class Store {}

@Directive()
export class Panel {
  title = viewChild('title', {read: ElementRef<HTMLElement>});
}
