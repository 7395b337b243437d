import {Directive, HostBinding, Input, NgModule} from '@angular/core';

@Directive()
export class Bare {
  @Input() value = 0;
  @HostBinding() title = '';
}

@NgModule()
export class Empty {}
