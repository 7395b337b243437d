import {Directive, EventEmitter, HostListener, Input, Output} from '@angular/core';

@Directive({
  selector: '[keypad]',
  host: {role: 'grid', '10': 'b', '9': 'a', '(click)': 'press()', '(2)': 'press()'},
})
export class Keypad {
  @Input() label = '';
  @Input() '7' = '';
  @Input() '07' = '';
  @Output() closed = new EventEmitter();
  @Output() '3' = new EventEmitter();
  @HostListener('1') press() {}
}

@Directive({selector: '[phone]', hostDirectives: [{directive: Keypad, inputs: ['label', '7: seven']}]})
export class Phone {}
