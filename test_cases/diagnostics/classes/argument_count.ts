import {Directive, HostListener, Inject, Input, NgModule, ViewChild} from '@angular/core';

@Directive()
export class NoToken {
  // @ts-expect-error
  constructor(@Inject() token: string) {}
}

@Directive()
export class TwoAliases {
  // @ts-expect-error
  @Input('a', 'b') value = 0;
}

@Directive()
export class NoLocator {
  // @ts-expect-error
  @ViewChild() child: unknown;
}

@Directive()
export class ThreeArguments {
  // @ts-expect-error
  @HostListener('click', [], 'extra') onClick() {}
}

// @ts-expect-error
@NgModule
export class NotCalled {}
