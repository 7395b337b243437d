import {Directive, Inject, InjectionToken} from '@angular/core';
import {ElementRef as Host, type Injector} from '@angular/core';

export const PARENT = new InjectionToken<Injector>('parent');

@Directive({selector: '[tip]'})
export class Tip {
  constructor(host: Host<HTMLElement> | null, @Inject(PARENT) parent: Injector) {}
}
