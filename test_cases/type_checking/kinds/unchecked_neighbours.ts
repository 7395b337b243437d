// @ts-nocheck
import {Component, Directive, Pipe, model, signal} from '@angular/core';

interface Secret {}

@Directive({selector: '[text]'})
export class Editor {
  text = model('');
}

@Pipe({name: 'hidden'})
class HiddenPipe {
  transform(value) {}
}

@Component({template: '{{ typo }}'})
export class Exported {}

@Component({imports: [HiddenPipe], template: '{{ typo | hidden }}'})
export class UsesHidden {}

@Component({template: '{{ typo }}'})
export class Bounded<T extends Secret> {}

@Component({
  imports: [Editor],
  template: `{{ typo }} {{ name }} <x-y />
    @let held = name; <i [(text)]="held"></i> @let plain = 'a'; <i [(text)]="plain"></i>`,
})
class Hidden {
  name = signal('');
}

@Component({template: '{{ typo }}'})
export default class Default {}
