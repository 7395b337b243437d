import {Component} from '@angular/core';
import {ELSEWHERE} from 'another-target';

@Component({template: '', providers: ELSEWHERE, imports: ELSEWHERE, changeDetection: ELSEWHERE})
export class Card {}
