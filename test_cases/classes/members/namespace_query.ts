import * as core from '@angular/core';

@core.Directive({selector: '[list]'})
export class List {
  @core.ContentChild(core.TemplateRef) row: unknown;
  slot = core.contentChild.required('slot', {read: core.ViewContainerRef});
}
