import {Directive} from '@angular/core';
import {outputFromObservable} from '@angular/core/rxjs-interop';
import {of} from 'rxjs';

@Directive()
export class Clock {
  ticked = outputFromObservable(of(1), {alias: 'tick'});
}
