import {ContentChild, ContentChildren, Directive} from '@angular/core';

@Directive({selector: '[tabs]', queries: {listed: new ContentChild('listed')}})
export class Tabs {
  listed: unknown;
  @ContentChildren('tab') all: unknown;
  @ContentChild('tab') first: unknown;
}
