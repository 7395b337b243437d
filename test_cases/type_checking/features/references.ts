import {Component, Directive, Input} from '@angular/core';

@Component({selector: 'panel-box', template: ''})
export class Panel {
  title: string | null = null;
}

@Directive({selector: '[holder]', exportAs: 'holder, keeper'})
export class Holder<T extends {id: number}> {
  @Input() holder!: T;
  @Input() fallback?: T;
}

@Component({
  imports: [Panel, Holder],
  template: `
    {{ field.value }} {{ field.valu }} {{ custom.value }} {{ shape.r }}
    <input #field /> <ng-container #custom /> <svg><circle #shape /></svg>
    <panel-box #first /> <panel-box ref-second />
    @if (first.title) { {{ first.title.length }} {{ second.title.length }} }
    <ng-template #view>{{ first.nope }} <b #inner></b></ng-template>
    {{ view.elementRef }} {{ view.nope }} {{ inner }}
    <i [holder]="item" #h="keeper">{{ h.holder.name }} {{ h.holder.nope }}</i>
    <i [holder]="item" [fallback]="loop.holder" #loop="holder">{{ loop.holder.nope }}</i>
    <i [holder]="ring.fallback!" #ring="holder">{{ ring.holder.nope }}</i>
    <b (click)="field = 1"></b>
  `,
})
export class References {
  item = {id: 1, name: ''};
}
