import {Component, Directive, HostListener} from '@angular/core';
import {ELSEWHERE} from 'another-target';

@Component({template: ELSEWHERE})
export class Template {}

@Component({template: '', styles: ['', ELSEWHERE]})
export class Styles {}

@Directive({selector: ELSEWHERE})
export class Selector {}

@Directive()
export class Listener {
  @HostListener(ELSEWHERE) handle() {}
}
