import {
  Attribute,
  Component,
  ContentChild,
  Directive,
  forwardRef,
  Input,
  input,
  NgModule,
  Optional,
} from '@angular/core';

@Directive({selector: '[focus]', exportAs: 'focus, trap'})
export class Focus {
  delay = input.required<number>();
}

@Component({
  selector: 'app-card',
  template: '<ng-content select="h1" /><ng-content />',
  hostDirectives: [{directive: Focus, inputs: ['delay']}],
})
export class Card<Item> {
  @Input({transform: (value: string | number) => Number(value)}) rank = 0;
  @ContentChild('footer') footer?: Item;

  constructor(@Optional() @Attribute('role') role: string) {}
}

@NgModule({imports: [Card, Focus], exports: [Card, forwardRef(() => Focus)]})
export class Cards {}
