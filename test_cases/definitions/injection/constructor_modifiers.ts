import {Attribute, Directive, Host, Inject, InjectionToken, Optional, Pipe, Self, SkipSelf} from '@angular/core';

export const UNIT = new InjectionToken<string>('unit');
export class Scale {}

@Directive({selector: '[gauge]'})
export class Gauge {
  constructor(
    @Attribute('max') max: string,
    @Self() @Optional() own: Scale,
    @Host() @SkipSelf() @Inject(UNIT) unit: string,
  ) {}
}

@Pipe({name: 'measure', pure: false})
export class Measure {
  constructor(@Optional() scale: Scale) {}
  transform(value: number) {
    return value;
  }
}
