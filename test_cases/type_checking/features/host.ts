import {
  Component,
  computed,
  Directive,
  EventEmitter,
  HostBinding,
  HostListener,
  Output,
} from '@angular/core';

const SHARED = {'[title]': 'unchecked'};

@Directive({host: SHARED})
export class FromConstant {}

@Directive()
export class Emitter {
  @Output() emitted = new EventEmitter<string>();
}

@Directive({
  selector: 'input[field], textarea[field]',
  hostDirectives: [{directive: Emitter, outputs: ['emitted: heard']}],
  host: {
    '[value]': 'text',
    '[title]': 'txt',
    '[class.on]': 'text.nope',
    '[attr.x]': 'take(text)',
    '[style.width.px]': 'text === \'a\' ? nope : size',
    '[checked]': 'size',
    '(click)': 'take($event)',
    '(window:resize)': '$event.nope',
    '(changed)': 'take($event); text = $event',
    '(heard)': 'take($event)',
  },
})
export class Field {
  text = '';
  size = 1;
  @Output() changed = new EventEmitter<number>();
  @HostBinding('attr.role') role = '';
  @HostBinding('nope') wrong = '';
  @HostBinding() alsoWrong = '';
  @HostBinding('unchecked') get computed() {
    return 1;
  }
  take(value: number) {}
  @HostListener('keydown', ['$event']) key(event: KeyboardEvent) {}
  @HostListener('click', ['$event']) mouse(event: KeyboardEvent) {}
  @HostListener('focus', ['$event.nope', 'txt']) two(a: unknown, b: unknown) {}
  @HostListener('blur') tooFew(event: Event) {}
  @HostListener('input', ['$event']) private tooMany() {}
}

@Component({template: '', host: {'[id]': 'item.nope', '(keyup)': '$event.nope'}})
export class Generic<T extends {id: number}> {
  item!: T;
}
