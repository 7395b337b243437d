import {ContentChild, ContentChildren, contentChild, contentChildren, Directive, ElementRef, forwardRef, QueryList} from '@angular/core';

@Directive({selector: '[tabs]'})
export class Tabs {
  @ContentChild('first, second', {static: true}) heading!: ElementRef;
  @ContentChildren(forwardRef(() => Tab), {read: ElementRef}) tabs!: QueryList<ElementRef>;
  footer = contentChild('footer');
  notes = contentChildren('note', {descendants: true});
}

@Directive({selector: '[tab]'})
export class Tab {}
