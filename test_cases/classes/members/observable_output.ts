import {Directive, EventEmitter} from '@angular/core';
import * as interop from '@angular/core/rxjs-interop';
import {outputFromObservable as fromStream} from '@angular/core/rxjs-interop';

@Directive({selector: '[ticker]'})
export class Ticker {
  tick = fromStream(new EventEmitter<number>());
  stop = interop.outputFromObservable(new EventEmitter<void>(), {alias: 'stopped'});
}
