import {Directive, Input} from '@angular/core';

const Coerce = (): PropertyDecorator => (_, key) => console.log('coerces', key);

@Directive()
export abstract class Panel {
  @Coerce() @Input() abstract open: boolean;
  @Input() @Coerce() declare closed: boolean;
}
