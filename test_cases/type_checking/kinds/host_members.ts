import {Directive, HostBinding as Bind, HostListener} from '@angular/core';

@Directive({selector: '[a]', host: {'[id]': 'secret', '[title]': 'shared', '(click)': 'hide()'}})
export abstract class Members {
  @Bind('class') static shared = '';
  @Bind('nope') static unknown = '';
  @Bind('nope') static get computed() { return ''; }
  @HostListener('click', ['$event']) static react(size: number) {}
  @Bind('lang') private secret = '';
  @Bind('dir') protected readonly guarded = '';
  @Bind('nope1') get viaGetter() { return ''; }
  @Bind('nope2') accessor stored = '';
  @Bind() 'nope3' = '';
  @Bind() nope4?: string;
  @Bind('nope5') declare declared: string;
  @Bind('nope6') abstract inherited: string;
  @Bind('nope7') method() {}
  // @ts-ignore
  @HostListener('keydown', ['$event']) abstract press(size: number): void;
  @HostListener('keyup', ['$event']) private hide(size?: number) {}
  @HostListener('focus', ['$event']) 'quoted'(size: number) {}
  @HostListener('blur', ['$event']) field = (size: number) => {};
  @HostListener('input') optional?(size: number) {}
  overloaded(size: number): void;
  @HostListener('change', ['$event']) overloaded(size: number | string) {}
  @HostListener('window:resize', ['$event.nope', 'secret']) async resize(a: 1, b: number) {}
}
