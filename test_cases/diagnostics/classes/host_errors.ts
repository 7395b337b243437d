import {Directive, HostBinding} from '@angular/core';

declare function expression(): string;

@Directive({host: {'[title]': expression()}})
export class Dynamic {}

@Directive({host: {'id': 'a', '[title]': 'a +'}})
export class Unfinished {}

@Directive({host: {'[title]': 'a | upper'}})
export class Piped {}

@Directive({host: {'[attr.onclick]': '1'}})
export class Handler {}

@Directive()
export class Decorated {
  @HostBinding('onclick') handler = null;
}
