import {ChangeDetectionStrategy, Component, ViewEncapsulation} from '@angular/core';

export class Theme {}

@Component({
  selector: 'shadow-card',
  template: '',
  styles: [':host { display: block }', '  '],
  encapsulation: ViewEncapsulation.ShadowDom,
  changeDetection: ChangeDetectionStrategy.Eager,
  viewProviders: [Theme],
  animations: [{name: 'fade'}],
})
export class ShadowCard {}

@Component({selector: 'bare-card', template: ''})
export class BareCard {}
