import {Directive, ElementRef, Injectable, viewChild} from '@angular/core';

const deps = [ElementRef];

@Injectable({providedIn: 'root', useFactory: () => 1, deps})
export class Store {}

const tokens = [ElementRef];

@Directive()
export class Panel {
  title = viewChild('title', {read: tokens[0]});
}
