import {Directive, HostBinding, HostListener} from '@angular/core';

enum Role {
  Tab = 'tab',
}

@Directive({selector: '[tab]', host: {role: Role.Tab, '[id]': '"old"', '(click)': 'select(0)'}})
export class Tab {
  @HostBinding('id') 'tab-id' = 'new';
  @HostListener('click', ['$event.detail']) select(count: number) {}
}
